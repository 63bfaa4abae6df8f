-- Table 2 of the paper, on any genomes. Name a FASTA file, plain or gzip, or a folder of them:
--
--   .parameter set :fasta genome.fna.gz
--   .read sql/paper_6_table2.sql
--
-- make paper uses Escherichia coli 536 from Debian's bowtie-examples, and Klebsiella pneumoniae
-- HS11286, 1084, MGH 78578 and NTUH-K2044 from kleborate-examples. They are not the paper's six.
.mode box

.print
.print 'Table 2: the letters that each algorithm needs, for the longest record of each FASTA file.'
SELECT record, description, length,
       json_extract(info, '$.letters') AS SIMA,
       json_extract(info, '$.components') AS MinArrayToString
FROM (SELECT records.name AS record, substr(description, 1, 52) AS description,
             max(length(sequence)) AS length, sima_info(cover_array(sequence)) AS info
      FROM fsdir(coalesce(:fasta, 'set the parameter :fasta')) AS files,
           fasta_records(files.data) AS records
      GROUP BY files.name)
ORDER BY description;
