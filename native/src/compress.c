// Turns a segment into one zstd frame, with the parameters that src/archive/format/zstd.ts chose.
#include "kernel.h"

#include <errno.h>
#include <string.h>

enum { BLOCK_BYTES = 128 * 1024, FRAME_HEADER_BYTES = 9, BLOCK_HEADER_BYTES = 3 };
enum { SAMPLE_COUNT = 16, SAMPLE_BYTES = 4096, ALL_SAMPLES_BYTES = SAMPLE_COUNT * SAMPLE_BYTES };

static uint8_t *write_little_endian(uint8_t *out, size_t value, int width) {
  for (int at = 0; at < width; at++) out[at] = (value >> (8 * at)) & 0xff;
  return out + width;
}

// Writes a frame of raw blocks, because zstd cannot be told not to compress at all.
static enum status store(struct bytes frame, const uint8_t *segment, size_t length, size_t *frame_length) {
  size_t blocks = length == 0 ? 1 : (length + BLOCK_BYTES - 1) / BLOCK_BYTES;
  *frame_length = FRAME_HEADER_BYTES + (blocks * BLOCK_HEADER_BYTES) + length;
  if (*frame_length > frame.length) return INVALID_TASK;
  uint8_t *out = write_little_endian(frame.data, ZSTD_MAGICNUMBER, 4);
  // This descriptor announces a content size of four bytes, which is also the window.
  out = write_little_endian(out, 0xa0, 1);
  out = write_little_endian(out, length, 4);
  for (size_t block = 0; block < blocks; block++) {
    bool is_last = block == blocks - 1;
    size_t size = is_last ? length - (block * BLOCK_BYTES) : BLOCK_BYTES;
    out = write_little_endian(out, (size << 3) | is_last, BLOCK_HEADER_BYTES);
    memcpy(out, segment + (block * BLOCK_BYTES), size);
    out += size;
  }
  return DONE;
}

static bool are_valid(const struct zstd_parameters *parameters) {
  return is_within(parameters->level, 0, 22) && is_within(parameters->window_log, 0, 23) &&
         is_within(parameters->hash_log, 0, 23) && is_within(parameters->min_match, 0, 7);
}

// Gives the frame's length, or an error code of zstd's.
static size_t compress_with(ZSTD_CCtx *context, const struct zstd_parameters *parameters, struct bytes out,
                            const uint8_t *data, size_t length) {
  ZSTD_CCtx_reset(context, ZSTD_reset_session_and_parameters);
  ZSTD_CCtx_setParameter(context, ZSTD_c_compressionLevel, (int)parameters->level);
  ZSTD_CCtx_setParameter(context, ZSTD_c_windowLog, (int)parameters->window_log);
  ZSTD_CCtx_setParameter(context, ZSTD_c_hashLog, (int)parameters->hash_log);
  ZSTD_CCtx_setParameter(context, ZSTD_c_minMatch, (int)parameters->min_match);
  return ZSTD_compress2(context, out.data, out.length, data, length);
}

// The frame is still empty, so it serves as room for the sample and for what that compresses to.
static bool resists(struct workspace *workspace, const struct compression *compression, struct bytes frame,
                    size_t length) {
  size_t min_length = (size_t)16 * ALL_SAMPLES_BYTES;
  if (compression->quick.level < 1 || length < min_length || frame.length < min_length) return false;
  size_t stride = length / SAMPLE_COUNT;
  for (size_t at = 0; at < SAMPLE_COUNT; at++) {
    memcpy(frame.data + (at * SAMPLE_BYTES), workspace->segment + (at * stride) + 1024, SAMPLE_BYTES);
  }
  struct bytes out = {frame.data + ALL_SAMPLES_BYTES, frame.length - ALL_SAMPLES_BYTES};
  size_t size = compress_with(workspace->compressor, &compression->quick, out, frame.data, ALL_SAMPLES_BYTES);
  return (double)size > (double)ALL_SAMPLES_BYTES * compression->resistant_ratio;
}

enum status compress_segment(struct task *task, struct workspace *workspace, const struct compression *compression,
                             size_t length, size_t *frame_length) {
  if (!are_valid(&compression->usual) || !are_valid(&compression->quick)) return INVALID_TASK;
  if (compression->usual.level < 1) return store(task->frame, workspace->segment, length, frame_length);
  if (!workspace->compressor) workspace->compressor = ZSTD_createCCtx();
  if (!workspace->compressor) {
    errno = ENOMEM;
    return fail_call(task, "malloc");
  }
  bool is_resistant = resists(workspace, compression, task->frame, length);
  const struct zstd_parameters *parameters = is_resistant ? &compression->quick : &compression->usual;
  *frame_length = compress_with(workspace->compressor, parameters, task->frame, workspace->segment, length);
  if (!ZSTD_isError(*frame_length)) return DONE;
  task->detail = ZSTD_getErrorName(*frame_length);
  return ZSTD_ERROR;
}
