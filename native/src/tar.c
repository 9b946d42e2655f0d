// Writes GNU tar headers as src/archive/format/tar.ts does.
#include "kernel.h"

#include <string.h>

enum field {
  NAME = 0,
  MODE = 100,
  USER = 108,
  GROUP = 116,
  SIZE = 124,
  TIME = 136,
  CHECKSUM = 148,
  TYPE = 156,
  LINK = 157,
  MAGIC = 257,
  FIELDS_END = 265,
};
enum { NAME_FIELD_BYTES = 100 };
static const uint64_t max_octal = 077777777777;
static const uint8_t types[] = {[KIND_FILE] = '0', [KIND_DIRECTORY] = '5', [KIND_SYMLINK] = '2', [KIND_HARDLINK] = '1'};

size_t tar_padded(size_t length) {
  return (length + TAR_BLOCK - 1) / TAR_BLOCK * TAR_BLOCK;
}

static void write_octal(uint8_t *out, int digits, uint64_t value) {
  for (int at = digits - 1; at >= 0; at--) {
    out[at] = '0' + (value & 7);
    value >>= 3;
  }
}

// A size that is too large for octal is written in binary, and marked by the field's top bit.
static void write_size(uint8_t *out, uint64_t size) {
  if (size <= max_octal) {
    write_octal(out, 11, size);
    return;
  }
  out[0] = 0x80;
  for (int at = 11; at >= 4; at--) {
    out[at] = size & 0xff;
    size >>= 8;
  }
}

static void write_block(uint8_t *out, uint8_t type, const struct tar_member *member) {
  memset(out, 0, TAR_BLOCK);
  memcpy(out + NAME, member->name, strnlen(member->name, NAME_FIELD_BYTES));
  memcpy(out + LINK, member->link, strnlen(member->link, NAME_FIELD_BYTES));
  write_octal(out + MODE, 7, member->mode);
  write_octal(out + USER, 7, 0);
  write_octal(out + GROUP, 7, 0);
  write_size(out + SIZE, member->size);
  uint64_t seconds = member->seconds < 0 ? 0 : (uint64_t)member->seconds;
  write_octal(out + TIME, 11, seconds < max_octal ? seconds : max_octal);
  out[TYPE] = type;
  memcpy(out + MAGIC, "ustar  ", 8);

  // The sum counts its own field as spaces.
  memset(out + CHECKSUM, ' ', TYPE - CHECKSUM);
  uint32_t sum = 0;
  for (int at = 0; at < FIELDS_END; at++) sum += out[at];
  write_octal(out + CHECKSUM, 6, sum);
  out[CHECKSUM + 6] = 0;
}

// A name or a link that does not fit its field goes before the header, as a member of its own.
static size_t long_record_length(const char *text) {
  size_t length = strlen(text);
  return length <= NAME_FIELD_BYTES ? 0 : TAR_BLOCK + tar_padded(length + 1);
}

static size_t write_long_record(uint8_t *out, uint8_t type, const char *text) {
  size_t length = long_record_length(text);
  if (length == 0) return 0;
  struct tar_member record = {.name = "././@LongLink", .link = "", .size = strlen(text) + 1};
  memset(out, 0, length);
  write_block(out, type, &record);
  memcpy(out + TAR_BLOCK, text, record.size);
  return length;
}

size_t tar_header_length(const struct tar_member *member) {
  return long_record_length(member->link) + long_record_length(member->name) + TAR_BLOCK;
}

void write_tar_header(uint8_t *out, const struct tar_member *member) {
  out += write_long_record(out, 'K', member->link);
  out += write_long_record(out, 'L', member->name);
  write_block(out, types[member->kind], member);
}
