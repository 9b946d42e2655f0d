// The loops over files that a save and a restore spend their time in. src/archive/kernel/ decides what they work on,
// and fills in the structs of doubles that each task declares. docs/reference/kernel.md has the overview.
#ifndef PITLANE_KERNEL_H
#define PITLANE_KERNEL_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/stat.h>
#include <zstd.h>

// These are the limits of src/archive/format/limits.ts.
enum {
  SEGMENT_BYTES = 8 * 1024 * 1024,
  MAX_SEGMENT_BYTES = SEGMENT_BYTES + (256 * 1024),
  HOLE_BYTES = 64 * 1024,
  TAR_BLOCK = 512,
  SHA256_BYTES = 32,
  FILE_DIGEST_BYTES = 16,
};

struct bytes {
  uint8_t *data;
  size_t length;
};

enum status { DONE, SYSTEM_ERROR, WRONG_DIGEST, WRONG_LENGTH, ZSTD_ERROR, INVALID_TASK };

// A task's arrays belong to JavaScript, which leaves them alone until the task has ended.
struct task {
  struct bytes settings;
  struct bytes rows;
  // The rows' names and paths, each with a NUL after it.
  struct bytes texts;
  struct bytes frame;
  struct bytes frame_digest;
  // For each row: a result, and the digest of its bytes.
  struct bytes results;
  struct bytes digests;
  // What a failure leaves: the row, the errno, and the name of the system call or zstd's message.
  size_t failed_row;
  int error;
  const char *detail;
};

// What one thread keeps from task to task, because fresh memory costs a page fault for every 4 KiB.
struct workspace {
  uint8_t *segment;
  ZSTD_CCtx *compressor;
  ZSTD_DCtx *decompressor;
};

typedef enum status task_function(struct task *task, struct workspace *workspace);

task_function pack_segment, hash_pieces, unpack_segment, check_segment, stat_names, set_time, set_times;

// task.c

// Gives the workspace's buffer of MAX_SEGMENT_BYTES, or NULL without memory.
uint8_t *segment_buffer(struct workspace *workspace);
void free_workspace(struct workspace *workspace);
// Takes the next text off the front of `texts`. Gives NULL if there is none.
const char *take_text(struct bytes *texts);
// Whether a double can be converted to an integer from `min` to `max`. NaN cannot.
bool is_within(double value, double min, double max);
// The largest integer that a double holds exactly.
#define MAX_EXACT 9007199254740991.0
// Notes errno and the call that set it, and gives SYSTEM_ERROR.
enum status fail_call(struct task *task, const char *call);
// Stores the first `digest_length` bytes of the SHA-256.
void sha256(const uint8_t *data, size_t length, uint8_t *digest, size_t digest_length);

// files.c

// The folder that the last path lay in, kept open so that Linux need not walk the whole path for each file.
struct open_folder {
  // Where relative paths start.
  int root;
  int descriptor;
  const char *path;
  size_t path_length;
};

struct open_folder no_open_folder(int root);
void close_folder(struct open_folder *folder);
// Each of these fails as the system call does, with -1 and errno. None follows a link at the end of the path.
int open_in(struct open_folder *folder, const char *path, int flags, mode_t mode);
int stat_in(struct open_folder *folder, const char *path, struct stat *stats);
int set_time_in(struct open_folder *folder, const char *path, struct timespec modified);
int stat_descriptor(int descriptor, struct stat *stats);
// A file's ctime in microseconds.
double changed_at(const struct stat *stats);
// Whether a block of a large file is all zeros, and so is left as a hole.
bool is_hole(const uint8_t *block, size_t length);

// times.c

struct time_row {
  double seconds, nanos;
};

bool is_valid_time(const struct time_row *time);
struct timespec timespec_of(const struct time_row *time);

// tar.c

// In the order of `itemKinds`.
enum item_kind { KIND_FILE, KIND_DIRECTORY, KIND_SYMLINK, KIND_HARDLINK };

struct tar_member {
  const char *name;
  const char *link;
  enum item_kind kind;
  uint32_t mode;
  int64_t seconds;
  uint64_t size;
};

size_t tar_padded(size_t length);
size_t tar_header_length(const struct tar_member *member);
void write_tar_header(uint8_t *out, const struct tar_member *member);

// compress.c

// A zero leaves the parameter to zstd.
struct zstd_parameters {
  double level, window_log, hash_log, min_match;
};

struct compression {
  // With level 0, the bytes are stored as they are.
  struct zstd_parameters usual;
  // Used instead if a sample of the segment keeps more than `resistant_ratio` of its size. Level 0 turns that off.
  struct zstd_parameters quick;
  double resistant_ratio;
};

// Compresses the first `length` bytes of the workspace's buffer into the task's frame.
enum status compress_segment(struct task *task, struct workspace *workspace, const struct compression *compression,
                             size_t length, size_t *frame_length);

#endif
