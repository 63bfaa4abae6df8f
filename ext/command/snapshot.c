// Even a read-only connection makes -wal and -shm files for a database in WAL mode, and cannot
// remove them. So a shared lock is taken first. While it is held, nobody can change the journal
// mode or remove those files, and so the way of reading can be chosen by which of them are there.
#include "command/snapshot.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "base/context.h"
#include "command/schema_trust.h"

enum { WRITE_VERSION = 18, READ_VERSION = 19, WITHOUT_LOG = 1, WITH_LOG = 2, LOG_HEADER = 32 };

typedef enum way_to_read {
  WITH_JOURNAL,  // the lock keeps writers out
  SHARED_LOG,    // SQLite's locks on the -shm file keep the snapshot
  // Nobody has the log open. One who opens it later can copy it into the file at any time.
  NO_LOG,
  PRIVATE_LOG,  // its index is built in memory, as SQLite does for a sole user
} way_to_read;

static const char *const parameters_for[] = {
    [WITH_JOURNAL] = "",
    [SHARED_LOG] = "readonly_shm=1",
    [NO_LOG] = "immutable=1",
    [PRIVATE_LOG] = "vfs=unix-none",
};

// A file that SQLite keeps beside a database.
typedef struct side_file {
  const char *suffix;
  bool exists;
  const char *fault;  // why it cannot be read, or NULL
  off_t size;         // -1 if it is not a regular file
  uint8_t start[3];
} side_file;

typedef struct side_files {
  side_file index, log, journal;
} side_files;

static void pause_for(int64_t milliseconds) {
  struct timespec rest = {(time_t)(milliseconds / 1000), (long)(milliseconds % 1000) * 1000000};
  while (nanosleep(&rest, &rest) != 0 && errno == EINTR) continue;
}

static struct timespec time_of_write(const struct stat *facts) {
#ifdef __APPLE__
  return (struct timespec){facts->st_mtime, facts->st_mtimensec};
#else
  return facts->st_mtim;
#endif
}

// A write within one tick of the file system's clock would leave the stamp as it is.
static void outwait_stamp(const struct stat *stamp) {
  enum { FINE_TICK = 20, COARSE_TICK = 2020 };
  struct timespec written = time_of_write(stamp);
  int64_t tick = written.tv_nsec == 0 ? COARSE_TICK : FINE_TICK;
  struct timespec now;
  clock_gettime(CLOCK_REALTIME, &now);
  double age =
      difftime(now.tv_sec, written.tv_sec) * 1e3 + (double)(now.tv_nsec - written.tv_nsec) / 1e6;
  if (age > (double)-tick && age < (double)tick) pause_for(tick - (int64_t)age);
}

static int look_beside(const char *path, const char *suffix, side_file *side) {
  char *name = sqlite3_mprintf("%s%s", path, suffix);
  if (!name) return SQLITE_NOMEM;
  struct stat facts;
  *side = (side_file){suffix, .exists = stat(name, &facts) == 0};
  if (side->exists && !S_ISREG(facts.st_mode)) {
    side->fault = "it is not a regular file";
    side->size = -1;
  } else if (side->exists) {
    side->size = facts.st_size;
    int file = open(name, O_RDONLY | O_NONBLOCK);
    if (file < 0 || read(file, side->start, sizeof side->start) < 0) side->fault = strerror(errno);
    if (file >= 0) close(file);
  }
  sqlite3_free(name);
  return SQLITE_OK;
}

// A reader that may not write the index waits in vain on a log with a bad header, or only a header.
static bool can_share(const side_files *sides) {
  static const uint8_t signature[] = {0x37, 0x7F, 0x06};
  const side_file *log = &sides->log;
  return sides->index.exists && log->exists &&
         (log->size < LOG_HEADER ||
          (log->size > LOG_HEADER && memcmp(log->start, signature, sizeof signature) == 0));
}

// The index is looked for first, since whoever writes to the log has made it before.
static int choose_way(sima_snapshot *snapshot, way_to_read *way, side_file *unreadable) {
  const char *path = sqlite3_db_filename(snapshot->lock, "main");
  side_files sides;
  int rc = look_beside(path, "-shm", &sides.index);
  if (rc == SQLITE_OK) rc = look_beside(path, "-wal", &sides.log);
  if (rc == SQLITE_OK) rc = look_beside(path, "-journal", &sides.journal);
  if (rc != SQLITE_OK) return rc;
  uint8_t version = 0;
  if (pread(snapshot->file, &version, 1, READ_VERSION) < 0) return SQLITE_IOERR_READ;
  snapshot->uses_log = version == WITH_LOG || sides.log.size != 0;
  *way = !snapshot->uses_log           ? WITH_JOURNAL
         : can_share(&sides)           ? SHARED_LOG
         : sides.log.size > LOG_HEADER ? PRIVATE_LOG
                                       : NO_LOG;
  if (sides.journal.size < 0) *unreadable = sides.journal;
  if (*way == SHARED_LOG && sides.index.fault) *unreadable = sides.index;
  if (snapshot->uses_log && sides.log.fault) *unreadable = sides.log;
  if (unreadable->fault) return SQLITE_CANTOPEN;
  // SQLite looks for no journal beside an immutable file.
  return *way == NO_LOG && sides.journal.start[0] ? SQLITE_READONLY_ROLLBACK : SQLITE_OK;
}

// The dot keeps a name such as file:x or :memory: from meaning something else.
static int take_lock(const char *name, sima_snapshot *snapshot) {
  char *path = sqlite3_mprintf("%s%s", *name == '/' ? "" : "./", name);
  int rc = path ? sqlite3_open_v2(path, &snapshot->lock, SQLITE_OPEN_READONLY, NULL) : SQLITE_NOMEM;
  sqlite3_free(path);
  sqlite3_file *file = NULL;
  if (rc == SQLITE_OK) {
    rc = sqlite3_file_control(snapshot->lock, "main", SQLITE_FCNTL_FILE_POINTER, &file);
  }
  if (rc == SQLITE_OK) rc = file->pMethods->xLock(file, SQLITE_LOCK_SHARED);
  if (rc == SQLITE_OK && fstat(snapshot->file, &snapshot->stamp) != 0) rc = SQLITE_IOERR_FSTAT;
  return rc;
}

static int connect_by_way(sima_snapshot *snapshot, way_to_read way) {
  const char *path = sqlite3_db_filename(snapshot->lock, "main");
  sqlite3_str *text = sqlite3_str_new(NULL);
  sqlite3_str_appendall(text, "file://");
  for (const char *at = path; *at; at++) {
    *at == '/' ? sqlite3_str_appendchar(text, 1, *at)
               : sqlite3_str_appendf(text, "%%%02X", (uint8_t)*at);
  }
  sqlite3_str_appendf(text, "?%s", parameters_for[way]);
  char *uri = sqlite3_str_finish(text);
  sqlite3 **db = &snapshot->sql.db;
  int rc =
      uri ? sqlite3_open_v2(uri, db, SQLITE_OPEN_READONLY | SQLITE_OPEN_URI, NULL) : SQLITE_NOMEM;
  sqlite3_free(uri);
  if (rc != SQLITE_OK) return rc;
  struct stat named;
  snapshot->is_replaced = stat(path, &named) != 0 || !sima_is_same_file(&named, &snapshot->stamp);
  if (snapshot->is_replaced) return SQLITE_CANTOPEN;
  snapshot->is_watched = way != SHARED_LOG;
  sqlite3_extended_result_codes(*db, 1);
  sqlite3_db_config(*db, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, NULL);
  if (way != PRIVATE_LOG) return SQLITE_OK;
  return sqlite3_exec(*db, "PRAGMA locking_mode = EXCLUSIVE", NULL, NULL, NULL);
}

static int try_in_place(const char *path, sima_snapshot *snapshot, side_file *unreadable) {
  way_to_read way = WITH_JOURNAL;
  int rc = take_lock(path, snapshot);
  if (rc == SQLITE_OK) rc = choose_way(snapshot, &way, unreadable);
  if (rc == SQLITE_OK && (way == NO_LOG || way == PRIVATE_LOG)) {
    outwait_stamp(&snapshot->stamp);
    rc = choose_way(snapshot, &way, unreadable);
  }
  if (rc == SQLITE_OK) rc = connect_by_way(snapshot, way);
  return rc == SQLITE_OK ? sima_begin_untrusted(snapshot->sql.db) : rc;
}

// How long a failure may be the passing state of another connection. A journal looks hot for an
// instant while its writer removes it.
static int milliseconds_to_wait(int rc) {
  if (rc == SQLITE_READONLY_ROLLBACK) return 20;
  return (rc & 0xFF) == SQLITE_BUSY || (rc & 0xFF) == SQLITE_READONLY ? 2000 : 0;
}

static sima_status open_in_place(const char *path, sima_snapshot *snapshot) {
  enum { PAUSE = 4 };
  side_file unreadable = {0};
  int rc = try_in_place(path, snapshot, &unreadable);
  for (int waited = 0; waited < milliseconds_to_wait(rc); waited += PAUSE) {
    sima_close_snapshot(snapshot);
    pause_for(PAUSE);
    rc = try_in_place(path, snapshot, &unreadable);
  }
  if (!unreadable.fault) return sima_status_of_sql(&snapshot->sql, rc);
  return SIMA_FAIL(snapshot->sql.context, SIMA_UNREADABLE, 0,
                   "the %s file beside the database is part of it, but cannot be read: %s",
                   unreadable.suffix, unreadable.fault);
}

// A database from a pipe has no log beside it, so it is marked as one that keeps none.
static int open_copy(sima_content *content, sima_snapshot *snapshot) {
  snapshot->uses_log = content->size > READ_VERSION && content->bytes[READ_VERSION] == WITH_LOG;
  if (snapshot->uses_log)
    content->bytes[WRITE_VERSION] = content->bytes[READ_VERSION] = WITHOUT_LOG;
  sqlite3 **db = &snapshot->sql.db;
  sqlite3_int64 size = (sqlite3_int64)content->size;
  int rc = sqlite3_open(":memory:", db);
  if (rc != SQLITE_OK) return rc;
  sqlite3_extended_result_codes(*db, 1);
  rc = sqlite3_deserialize(*db, "main", content->bytes, size, size, SQLITE_DESERIALIZE_READONLY);
  return rc == SQLITE_OK ? sima_begin_untrusted(*db) : rc;
}

sima_status sima_open_snapshot(sima_context *context, sima_content *content,
                               sima_snapshot *snapshot) {
  snapshot->sql.context = context;
  snapshot->file = content->file;
  return content->path ? open_in_place(content->path, snapshot)
                       : sima_status_of_sql(&snapshot->sql, open_copy(content, snapshot));
}

void sima_close_snapshot(sima_snapshot *snapshot) {
  sqlite3_close(snapshot->sql.db);
  sqlite3_close(snapshot->lock);
  snapshot->sql.db = snapshot->lock = NULL;
  snapshot->is_watched = false;
}

bool sima_snapshot_is_lost(const sima_snapshot *snapshot) {
  if (!snapshot->is_watched) return snapshot->is_replaced;
  struct stat now;
  if (fstat(snapshot->file, &now) != 0 || now.st_size != snapshot->stamp.st_size) return true;
  struct timespec first = time_of_write(&snapshot->stamp);
  struct timespec last = time_of_write(&now);
  return first.tv_sec != last.tv_sec || first.tv_nsec != last.tv_nsec;
}

sima_status sima_refuse_lost_snapshot(sima_context *context) {
  return SIMA_FAIL(context, SIMA_UNREADABLE, 0,
                   "the database changed while it was read; run this again, or on a copy that "
                   "VACUUM INTO has made");
}

sima_status sima_confirm_snapshot(const sima_snapshot *snapshot) {
  sima_context *context = snapshot->sql.context;
  if (sima_snapshot_is_lost(snapshot)) return sima_refuse_lost_snapshot(context);
  // Some failures end the transaction, and a sample does not report them.
  if (!sqlite3_get_autocommit(snapshot->sql.db)) return SIMA_OK;
  return SIMA_FAIL(context, SIMA_UNREADABLE, 0, "the database could not be read to its end: %s",
                   sqlite3_errstr(snapshot->sql.failure));
}
