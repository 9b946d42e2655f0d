// Reads pieces of files, and hashes them or packs them into a segment. Each row has three texts: name, link and path.
#include "kernel.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

struct piece_row {
  double kind, mode, seconds, size, changed, inode, offset;
};

// `failure` is zero, an errno, or CHANGED_MEANWHILE.
struct piece_result {
  double start, failure;
};
enum { CHANGED_MEANWHILE = -1 };

// The task sets the last three.
struct pack_settings {
  struct compression compression;
  double ends_stream;
  double frame_length, raw_length, holes;
};

struct piece {
  struct tar_member member;
  const char *path;
  const struct piece_row *row;
  uint64_t offset;
  size_t length;
};

struct reader {
  const struct piece_row *rows;
  size_t count;
  struct bytes texts;
  struct open_folder folder;
  // Holds O_NOATIME until a file of another user refuses it.
  int extra_flags;
};

static bool start_reading(const struct task *task, struct reader *reader) {
  *reader = (struct reader){
      .rows = (const struct piece_row *)task->rows.data,
      .count = task->rows.length / sizeof(struct piece_row),
      .texts = task->texts,
      .folder = no_open_folder(AT_FDCWD),
      .extra_flags = O_NOATIME,
  };
  return task->results.length >= reader->count * sizeof(struct piece_result) &&
         task->digests.length >= reader->count * FILE_DIGEST_BYTES;
}

static bool take_piece(struct reader *reader, size_t index, struct piece *piece) {
  const struct piece_row *row = &reader->rows[index];
  const char *name = take_text(&reader->texts);
  const char *link = take_text(&reader->texts);
  const char *path = take_text(&reader->texts);
  bool is_valid = name && link && path && is_within(row->kind, KIND_FILE, KIND_HARDLINK) &&
                  is_within(row->mode, 0, 07777) && is_within(row->seconds, -1e18, 1e18) &&
                  is_within(row->size, 0, (int)row->kind == KIND_FILE ? MAX_EXACT : 0) &&
                  is_within(row->offset, 0, row->size);
  if (!is_valid) return false;
  piece->member = (struct tar_member){
      .name = name,
      .link = link,
      .kind = (enum item_kind)row->kind,
      .mode = (uint32_t)row->mode,
      .seconds = (int64_t)row->seconds,
      .size = (uint64_t)row->size,
  };
  piece->path = path;
  piece->row = row;
  piece->offset = (uint64_t)row->offset;
  uint64_t rest = piece->member.size - piece->offset;
  piece->length = rest < SEGMENT_BYTES ? rest : SEGMENT_BYTES;
  return true;
}

static int open_to_read(struct reader *reader, const char *path) {
  // What was a file during the scan may be a pipe by now, which must not be waited on.
  int flags = O_RDONLY | O_NONBLOCK;
  // Without O_NOATIME, the first read of each file would make Linux write its inode back to the disk.
  int descriptor = open_in(&reader->folder, path, flags | reader->extra_flags, 0);
  if (descriptor >= 0 || errno != EPERM || reader->extra_flags == 0) return descriptor;
  reader->extra_flags = 0;
  return open_in(&reader->folder, path, flags, 0);
}

static int read_unchanged(int descriptor, const struct piece *piece, uint8_t *out) {
  for (size_t done = 0; done < piece->length;) {
    off_t position = (off_t)(piece->offset + done);
    ssize_t count = TEMP_FAILURE_RETRY(pread(descriptor, out + done, piece->length - done, position));
    if (count < 0) return errno;
    if (count == 0) return CHANGED_MEANWHILE;
    done += (size_t)count;
  }
  struct stat after;
  if (stat_descriptor(descriptor, &after) != 0) return errno;
  const struct piece_row *scanned = piece->row;
  bool is_same = changed_at(&after) == scanned->changed && (double)after.st_size == scanned->size &&
                 (double)after.st_ino == scanned->inode;
  return is_same ? 0 : CHANGED_MEANWHILE;
}

// Reads a piece and stores its digest. Gives its `failure`.
static int read_piece(struct reader *reader, const struct piece *piece, uint8_t *out, uint8_t *digest) {
  int descriptor = open_to_read(reader, piece->path);
  if (descriptor < 0) return errno;
  int failure = read_unchanged(descriptor, piece, out);
  close(descriptor);
  if (failure == 0) sha256(out, piece->length, digest, FILE_DIGEST_BYTES);
  return failure;
}

static size_t bytes_in_holes(const uint8_t *content, size_t length) {
  size_t holes = 0;
  for (size_t at = 0; at + HOLE_BYTES <= length; at += HOLE_BYTES) {
    if (is_hole(content + at, HOLE_BYTES)) holes += HOLE_BYTES;
  }
  return holes;
}

// Fills `segment` with the tar stream of all pieces, and sets `raw_length` and `holes`.
static bool fill_segment(struct task *task, struct reader *reader, uint8_t *segment, struct pack_settings *settings) {
  struct piece_result *results = (struct piece_result *)task->results.data;
  size_t end_marker = settings->ends_stream != 0 ? 2 * TAR_BLOCK : 0;
  size_t at = 0;
  for (size_t index = 0; index < reader->count; index++) {
    struct piece piece;
    if (!take_piece(reader, index, &piece)) return false;
    size_t start = at + (piece.offset == 0 ? tar_header_length(&piece.member) : 0);
    size_t end = start + tar_padded(piece.length);
    if (end + end_marker > MAX_SEGMENT_BYTES) return false;

    if (piece.offset == 0) write_tar_header(segment + at, &piece.member);
    uint8_t *digest = task->digests.data + (index * FILE_DIGEST_BYTES);
    int failure = piece.member.kind == KIND_FILE ? read_piece(reader, &piece, segment + start, digest) : 0;
    results[index] = (struct piece_result){.start = (double)start, .failure = failure};
    bool spans_segments = piece.member.size > SEGMENT_BYTES;
    if (failure != 0 && !spans_segments) continue;
    // Other segments hold the rest of this member, so it has to keep its length.
    if (failure != 0) memset(segment + start, 0, piece.length);
    if (spans_segments) settings->holes += (double)bytes_in_holes(segment + start, piece.length);
    memset(segment + start + piece.length, 0, end - start - piece.length);
    at = end;
  }
  memset(segment + at, 0, end_marker);
  settings->raw_length = (double)(at + end_marker);
  return true;
}

enum status pack_segment(struct task *task, struct workspace *workspace) {
  struct pack_settings *settings = (struct pack_settings *)task->settings.data;
  struct reader reader;
  bool is_valid = task->settings.length == sizeof *settings && task->frame_digest.length == SHA256_BYTES;
  if (!is_valid || !start_reading(task, &reader)) return INVALID_TASK;
  uint8_t *segment = segment_buffer(workspace);
  if (!segment) return fail_call(task, "malloc");

  bool is_filled = fill_segment(task, &reader, segment, settings);
  close_folder(&reader.folder);
  if (!is_filled) return INVALID_TASK;
  size_t frame_length = 0;
  size_t raw_length = (size_t)settings->raw_length;
  enum status status = compress_segment(task, workspace, &settings->compression, raw_length, &frame_length);
  if (status != DONE) return status;
  settings->frame_length = (double)frame_length;
  sha256(task->frame.data, frame_length, task->frame_digest.data, SHA256_BYTES);
  return DONE;
}

enum status hash_pieces(struct task *task, struct workspace *workspace) {
  struct piece_result *results = (struct piece_result *)task->results.data;
  struct reader reader;
  if (!start_reading(task, &reader)) return INVALID_TASK;
  uint8_t *buffer = segment_buffer(workspace);
  if (!buffer) return fail_call(task, "malloc");

  size_t index = 0;
  for (struct piece piece; index < reader.count && take_piece(&reader, index, &piece); index++) {
    results[index].failure = read_piece(&reader, &piece, buffer, task->digests.data + (index * FILE_DIGEST_BYTES));
  }
  close_folder(&reader.folder);
  return index == reader.count ? DONE : INVALID_TASK;
}
