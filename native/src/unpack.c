// Checks and decompresses a segment, and writes or hashes ranges of it. The frame is untrusted, and so is every number
// in the rows, as those come from the entry's index.
#include "kernel.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

struct unpack_settings {
  double raw_length;
};

struct range_row {
  double start, length;
};

// Each of these has one text, the path.
struct write_row {
  struct range_row range;
  // The range's offset in a file that was made beforehand, or WHOLE_FILE.
  double offset;
  double mode;
  struct time_row time;
  double needs_chmod;
};
#define WHOLE_FILE (-1.0)

// Leaves the content in the workspace's buffer. zstd sees no byte of a frame that does not match its digest.
static enum status decode(struct task *task, struct workspace *workspace, size_t *length) {
  const struct unpack_settings *settings = (const struct unpack_settings *)task->settings.data;
  bool is_valid = task->settings.length == sizeof *settings && task->frame_digest.length == SHA256_BYTES &&
                  is_within(settings->raw_length, 0, MAX_SEGMENT_BYTES);
  if (!is_valid) return INVALID_TASK;
  *length = (size_t)settings->raw_length;

  uint8_t digest[SHA256_BYTES];
  sha256(task->frame.data, task->frame.length, digest, SHA256_BYTES);
  if (memcmp(digest, task->frame_digest.data, SHA256_BYTES) != 0) return WRONG_DIGEST;
  if (ZSTD_getFrameContentSize(task->frame.data, task->frame.length) != *length) return WRONG_LENGTH;

  uint8_t *segment = segment_buffer(workspace);
  if (!workspace->decompressor) workspace->decompressor = ZSTD_createDCtx();
  if (!segment || !workspace->decompressor) {
    errno = ENOMEM;
    return fail_call(task, "malloc");
  }
  size_t decoded = ZSTD_decompressDCtx(workspace->decompressor, segment, *length, task->frame.data, task->frame.length);
  if (!ZSTD_isError(decoded)) return decoded == *length ? DONE : WRONG_LENGTH;
  task->detail = ZSTD_getErrorName(decoded);
  return ZSTD_ERROR;
}

static bool lies_in_segment(const struct range_row *range, size_t length) {
  return is_within(range->start, 0, (double)length) && is_within(range->length, 0, (double)length - range->start);
}

static bool is_valid_write(const struct write_row *row, size_t length) {
  return lies_in_segment(&row->range, length) && (row->offset == WHOLE_FILE || is_within(row->offset, 0, MAX_EXACT)) &&
         is_within(row->mode, 0, 0777) && is_valid_time(&row->time);
}

static bool write_all(int descriptor, const uint8_t *data, size_t length, off_t offset) {
  for (size_t done = 0; done < length;) {
    ssize_t count = TEMP_FAILURE_RETRY(pwrite(descriptor, data + done, length - done, offset + (off_t)done));
    if (count == 0) errno = EIO;
    if (count <= 0) return false;
    done += (size_t)count;
  }
  return true;
}

static bool write_around_holes(int descriptor, const uint8_t *data, size_t length, off_t offset) {
  size_t unwritten = 0;
  for (size_t at = 0; at + HOLE_BYTES <= length; at += HOLE_BYTES) {
    if (!is_hole(data + at, HOLE_BYTES)) continue;
    if (!write_all(descriptor, data + unwritten, at - unwritten, offset + (off_t)unwritten)) return false;
    unwritten = at + HOLE_BYTES;
  }
  return write_all(descriptor, data + unwritten, length - unwritten, offset + (off_t)unwritten);
}

static enum status fill_file(struct task *task, int descriptor, const struct write_row *row, const uint8_t *segment) {
  const uint8_t *data = segment + (size_t)row->range.start;
  size_t length = (size_t)row->range.length;
  if (row->offset != WHOLE_FILE) {
    return write_around_holes(descriptor, data, length, (off_t)row->offset) ? DONE : fail_call(task, "write");
  }
  if (!write_all(descriptor, data, length, 0)) return fail_call(task, "write");
  if (row->needs_chmod != 0 && fchmod(descriptor, (mode_t)row->mode) != 0) return fail_call(task, "fchmod");
  struct timespec times[] = {{.tv_nsec = UTIME_NOW}, timespec_of(&row->time)};
  return futimens(descriptor, times) == 0 ? DONE : fail_call(task, "futime");
}

// Gives `status`, unless that is DONE and the file cannot be closed.
static enum status close_file(struct task *task, int *descriptor, enum status status) {
  // A network file system may report a failed write only now.
  bool is_closed = *descriptor < 0 || close(*descriptor) == 0 || errno == EINTR;
  *descriptor = -1;
  return status == DONE && !is_closed ? fail_call(task, "close") : status;
}

static int open_file(struct open_folder *folder, const char *path, const struct write_row *row) {
  // Exclusive creation fails on two names that the file system treats as the same.
  int flags = row->offset == WHOLE_FILE ? O_WRONLY | O_CREAT | O_EXCL : O_WRONLY;
  return open_in(folder, path, flags, (mode_t)row->mode);
}

// A file stays open from one of its ranges to the next, as a patch may have thousands in one segment.
enum status unpack_segment(struct task *task, struct workspace *workspace) {
  const struct write_row *rows = (const struct write_row *)task->rows.data;
  size_t count = task->rows.length / sizeof *rows;
  size_t length = 0;
  enum status status = decode(task, workspace, &length);

  struct bytes texts = task->texts;
  struct open_folder folder = no_open_folder(AT_FDCWD);
  const char *open_path = NULL;
  int descriptor = -1;
  for (size_t index = 0; index < count && status == DONE; index++) {
    const char *path = take_text(&texts);
    if (!path || !is_valid_write(&rows[index], length)) {
      status = INVALID_TASK;
      break;
    }
    bool is_open = open_path && rows[index].offset != WHOLE_FILE && strcmp(path, open_path) == 0;
    if (!is_open) status = close_file(task, &descriptor, status);
    if (status != DONE) break;

    task->failed_row = index;
    if (!is_open) descriptor = open_file(&folder, path, &rows[index]);
    open_path = path;
    if (descriptor < 0) {
      status = fail_call(task, "open");
      break;
    }
    status = fill_file(task, descriptor, &rows[index], workspace->segment);
  }
  status = close_file(task, &descriptor, status);
  close_folder(&folder);
  return status;
}

enum status check_segment(struct task *task, struct workspace *workspace) {
  const struct range_row *rows = (const struct range_row *)task->rows.data;
  size_t count = task->rows.length / sizeof *rows;
  if (task->digests.length < count * FILE_DIGEST_BYTES) return INVALID_TASK;
  size_t length = 0;
  enum status status = decode(task, workspace, &length);
  if (status != DONE) return status;

  for (size_t index = 0; index < count; index++) {
    if (!lies_in_segment(&rows[index], length)) return INVALID_TASK;
    const uint8_t *data = workspace->segment + (size_t)rows[index].start;
    sha256(data, (size_t)rows[index].length, task->digests.data + (index * FILE_DIGEST_BYTES), FILE_DIGEST_BYTES);
  }
  return DONE;
}
