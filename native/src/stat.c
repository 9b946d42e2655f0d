// Examines many paths in one go. The first text is the folder that relative paths start from.
#include "kernel.h"

#include <fcntl.h>
#include <unistd.h>

// A path that cannot be examined leaves its result as it was, all zeros.
struct stat_result {
  double mode, size, seconds, nanos, changed, inode, links, device;
};

enum status stat_names(struct task *task, struct workspace *workspace) {
  (void)workspace;
  struct stat_result *results = (struct stat_result *)task->results.data;
  size_t count = task->results.length / sizeof *results;
  struct bytes texts = task->texts;
  const char *root_path = take_text(&texts);
  if (!root_path) return INVALID_TASK;
  // Without the root, absolute paths can still be examined, and the others fail one by one.
  int root = open(root_path, O_PATH | O_DIRECTORY | O_CLOEXEC);
  struct open_folder folder = no_open_folder(root >= 0 ? root : INT_MAX);

  for (size_t row = 0; row < count; row++) {
    const char *path = take_text(&texts);
    struct stat stats;
    if (!path || stat_in(&folder, path, &stats) != 0) continue;
    results[row] = (struct stat_result){
        .mode = stats.st_mode,
        .size = (double)stats.st_size,
        .seconds = (double)stats.st_mtim.tv_sec,
        .nanos = (double)stats.st_mtim.tv_nsec,
        .changed = changed_at(&stats),
        .inode = (double)stats.st_ino,
        .links = (double)stats.st_nlink,
        .device = (double)stats.st_dev,
    };
  }
  close_folder(&folder);
  if (root >= 0) close(root);
  return DONE;
}
