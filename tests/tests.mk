# make test            the suites; SUITES=tests/fasta.test runs one
# make sanitize        the same under ASan and UBSan
# make coverage        the same under gcov; fails below 95 % of lines or 90 % of branches
# make fuzz            each fuzzer for FUZZ_SECONDS
# make lint            formatters, linters, and warnings as errors; `make format` reformats
# make test-install    every way to install, and every host language
# make test-platforms  other processors, Windows, and the newest and oldest SQLite

.PHONY: test suites helpers sanitize coverage fuzz lint format bench test-install test-platforms

TEST_NEEDS := $(BUILD_NEEDS) shell tcl tcl-sqlite genome graphviz
TEST_HEADERS := $(wildcard tests/*/*.h)
RUN_SUITES = BUILD=$(BUILD) tclsh tests/all.tcl
SANITIZERS := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
FUZZERS := $(basename $(notdir $(wildcard tests/fuzz/*.c)))
FUZZ_SECONDS ?= 600

$(BUILD)/probe.$(SO): tests/native/probe.c $(CORE_OBJECTS)
	$(COMPILE) -fPIC -fvisibility=hidden $(SHARED) $(LDFLAGS) -o $@ $^ $(ZLIB)

$(BUILD)/test-core: tests/native/core.c $(CORE_OBJECTS) $(TEST_HEADERS)
	$(COMPILE) $(LDFLAGS) -o $@ $< $(CORE_OBJECTS) $(ZLIB)

$(BUILD)/test-%: tests/native/%.c
	@mkdir -p $(@D)
	$(COMPILE) $(LDFLAGS) -pthread -o $@ $< -lsqlite3

# Built from the single file, which tests that too.
$(BUILD)/portable/sima.$(SO): $(BUILD)/sima.c
	@mkdir -p $(@D)
	$(CC) -std=c11 $(WARNINGS) $(CPPFLAGS) -O1 -DSIMA_PORTABLE -fPIC $(SHARED) -o $@ $< $(ZLIB)

helpers: $(EXTENSION) $(BUILD)/probe.$(SO) $(BUILD)/portable/sima.$(SO) \
         $(addprefix $(BUILD)/test-,core starve threads)

suites: helpers
	@$(SUITE_ENV) $(RUN_SUITES) $(SUITES)

test:
	@$(REQUIRE) $(TEST_NEEDS)
	@$(MAKE) -s suites

# tclsh and the shell leak by design, so leaks are left to test-starve and the fuzzers.
sanitize:
	@$(REQUIRE) $(TEST_NEEDS) gcc
	@$(MAKE) -s suites BUILD=$(BUILD)/sanitize CC=gcc CFLAGS='$(SANITIZERS) -DSIMA_SCRATCH_WORDS=1' \
	  SUITE_ENV="LD_PRELOAD=$$(gcc -print-file-name=libasan.so) ASAN_OPTIONS=detect_leaks=0"

coverage:
	@$(REQUIRE) $(TEST_NEEDS) gcc gcovr
	@rm -rf $(BUILD)/coverage
	@$(MAKE) -s suites BUILD=$(BUILD)/coverage CC=gcc CFLAGS='-O0 --coverage'
	@gcovr $(BUILD)/coverage --filter core/ --filter ext/ --branches --print-summary \
	  --fail-under-line 95 --fail-under-branch 90

$(BUILD)/fuzz/%: tests/fuzz/%.c $(CORE_SOURCES) $(HEADERS) $(TEST_HEADERS)
	@mkdir -p $@-corpus
	clang -std=c11 -Icore $(SANITIZERS) -fsanitize=fuzzer -o $@ $< $(CORE_SOURCES) $(ZLIB)

fuzz-%: $(BUILD)/fuzz/%
	$< -max_total_time=$(FUZZ_SECONDS) -timeout=10 -dict=tests/fuzz/words.dict -verbosity=0 \
	  -print_final_stats=1 -artifact_prefix=$<- $<-corpus

.PRECIOUS: $(BUILD)/fuzz/%

fuzz:
	@$(REQUIRE) $(BUILD_NEEDS) clang fuzzer
	@$(MAKE) $(addprefix fuzz-,$(FUZZERS))
