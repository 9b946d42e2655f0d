// create-files LIST THREADS makes folders and files of given sizes, and reads, checks and decompresses nothing.
// LIST has NUL-terminated records: "-1 PATH" for a folder, followed by "SIZE NAME" for each of its files.
#define _GNU_SOURCE
#include <err.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

static char content[1 << 20];
static const char *next_record, *list_end;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static const char *after(const char *record) {
  return record + strlen(record) + 1;
}

static void create_file(int folder, const char *record) {
  char *name;
  long left = strtol(record, &name, 10);
  int file = openat(folder, name + 1, O_WRONLY | O_CREAT | O_EXCL, 0644);
  if (file < 0) err(1, "%s", record);
  while (left > 0) {
    ssize_t written = write(file, content, left < (long)sizeof content ? (size_t)left : sizeof content);
    if (written < 0) err(1, "%s", record);
    left -= written;
  }
  struct timespec times[] = {{.tv_sec = 1000000000}, {.tv_sec = 1000000000}};
  if (futimens(file, times) != 0 || close(file) != 0) err(1, "%s", record);
}

// Makes the next folder and gives its record, or NULL at the end. The lock keeps a folder after the one above it.
static const char *take_folder(void) {
  pthread_mutex_lock(&lock);
  const char *folder = next_record < list_end ? next_record : NULL;
  if (folder) {
    if (mkdir(folder + 3, 0755) != 0) err(1, "%s", folder);
    do next_record = after(next_record);
    while (next_record < list_end && *next_record != '-');
  }
  pthread_mutex_unlock(&lock);
  return folder;
}

static void *fill_folders(void *unused) {
  for (const char *record = take_folder(); record; record = take_folder()) {
    int folder = open(record + 3, O_PATH);
    for (record = after(record); record < list_end && *record != '-'; record = after(record)) {
      create_file(folder, record);
    }
    close(folder);
  }
  return unused;
}

int main(int count, char **arguments) {
  struct stat stats;
  int list = count == 3 ? open(arguments[1], O_RDONLY) : -1;
  if (list < 0 || fstat(list, &stats) != 0) errx(2, "usage: create-files LIST THREADS");
  next_record = mmap(NULL, (size_t)stats.st_size, PROT_READ, MAP_PRIVATE, list, 0);
  list_end = next_record + stats.st_size;
  memset(content, 'x', sizeof content);

  int thread_count = atoi(arguments[2]);
  pthread_t threads[thread_count];
  for (int at = 0; at < thread_count; at++) pthread_create(&threads[at], NULL, fill_folders, NULL);
  for (int at = 0; at < thread_count; at++) pthread_join(threads[at], NULL);
  return 0;
}
