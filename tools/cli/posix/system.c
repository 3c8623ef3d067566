/* POSIX behind a few plain functions. */
#include "cli/system.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

static int read_all(int file, size_t limit, Buffer *contents) {
    struct stat status;
    if (fstat(file, &status) != 0) {
        return errno;
    }
    if (S_ISREG(status.st_mode) && (uintmax_t)status.st_size > limit) {
        return EFBIG;
    }
    size_t expected = S_ISREG(status.st_mode) ? (size_t)status.st_size : 4096;
    for (size_t start = contents->size; contents->size - start <= limit; expected = 0) {
        buffer_reserve(contents, expected + 1);
        ssize_t got =
            read(file, contents->bytes + contents->size, contents->capacity - contents->size - 1);
        if (got == 0 || (got < 0 && errno != EINTR)) {
            return got == 0 ? 0 : errno;
        }
        contents->size += got > 0 ? (size_t)got : 0;
    }
    return EFBIG;
}

int system_read_file(const char *path, size_t limit, Buffer *contents) {
    int file = path ? open(path, O_RDONLY) : STDIN_FILENO;
    if (file < 0) {
        return errno;
    }
    int failure = read_all(file, limit, contents);
    if (path) {
        close(file);
    }
    return failure;
}

/* Piece by piece, since a header may take a tenth of all memory. */
bool system_file_holds(const char *path, const char *bytes, size_t size) {
    int file = open(path, O_RDONLY);
    if (file < 0) {
        return false;
    }
    char piece[65536];
    size_t same = 0;
    ssize_t got = read(file, piece, sizeof piece);
    while (got > 0 && (size_t)got <= size - same && memcmp(piece, bytes + same, (size_t)got) == 0) {
        same += (size_t)got;
        got = read(file, piece, sizeof piece);
    }
    close(file);
    return got == 0 && same == size;
}

bool system_exists(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0;
}

FileKind system_file_kind(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0) {
        return FILE_MISSING;
    }
    if (S_ISDIR(status.st_mode)) {
        return FILE_FOLDER;
    }
    return S_ISREG(status.st_mode) ? FILE_PLAIN : FILE_OTHER;
}

void system_list_folder(Arena *arena, const char *folder, StringList *names) {
    DIR *listing = opendir(folder);
    if (!listing) {
        return;
    }
    for (const struct dirent *entry; (entry = readdir(listing));) {
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0) {
            LIST_PUSH(arena, *names, arena_strdup(arena, entry->d_name));
        }
    }
    closedir(listing);
}

FileView system_open_view(const char *path) {
    int file = open(path, O_RDONLY);
    if (file < 0) {
        return (FileView){0};
    }
    struct stat status;
    size_t size = fstat(file, &status) == 0 ? (size_t)status.st_size : 0;
    const void *bytes = mmap(NULL, size, PROT_READ, MAP_PRIVATE, file, 0);
    close(file);
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the system's macro */
    return bytes == MAP_FAILED ? (FileView){0} : (FileView){bytes, size};
}

void system_close_view(FileView view) {
    munmap((void *)view.bytes, view.size);
}

static bool same_node(const struct stat *left, const struct stat *right) {
    return left->st_dev == right->st_dev && left->st_ino == right->st_ino;
}

static bool is_open_as(int file, const struct stat *status) {
    struct stat opened;
    return fstat(file, &opened) == 0 && same_node(&opened, status);
}

static bool is_link(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 && S_ISLNK(status.st_mode);
}

bool system_same_file(const char *left, const char *right) {
    struct stat one;
    struct stat other;
    return stat(left, &one) == 0 && stat(right, &other) == 0 && same_node(&one, &other);
}

bool system_is_stream(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0 || S_ISDIR(status.st_mode)) {
        return false;
    }
    /* /dev/stdout is a link to a plain file when the shell has redirected it to one. */
    return !S_ISREG(status.st_mode) || (is_link(path) && (is_open_as(STDIN_FILENO, &status) ||
                                                          is_open_as(STDOUT_FILENO, &status) ||
                                                          is_open_as(STDERR_FILENO, &status)));
}

const char *system_follow_link(Arena *arena, const char *path) {
    char *real = is_link(path) ? realpath(path, NULL) : NULL;
    const char *result = real ? arena_strdup(arena, real) : path;
    free(real);
    return result;
}

int system_make_folders(Arena *arena, const char *path) {
    for (size_t end = 0; path[end];) {
        end += 1 + strcspn(path + end + 1, "/");
        const char *folder = arena_strndup(arena, path, end);
        int failure = mkdir(folder, 0777) == 0 ? 0 : errno;
        if (failure && system_file_kind(folder) != FILE_FOLDER) {
            return failure == EEXIST ? ENOTDIR : failure;
        }
    }
    return 0;
}

static int write_and_close(int file, const char *bytes, size_t size) {
    int failure = 0;
    for (size_t done = 0; done < size && !failure;) {
        ssize_t written = write(file, bytes + done, size - done);
        failure = written < 0 && errno != EINTR ? errno : 0;
        done += written > 0 ? (size_t)written : 0;
    }
    /* A network file system may tell of a full disk only now. */
    return close(file) != 0 && !failure ? errno : failure;
}

int system_create_file(const char *path, const char *like, const void *bytes, size_t size) {
    int file = open(path, O_WRONLY | O_CREAT | O_EXCL, 0666);
    if (file < 0) {
        return errno;
    }
    struct stat model;
    if (stat(like, &model) == 0) {
        (void)fchmod(file, model.st_mode & 0777);
    }
    int failure = write_and_close(file, bytes, size);
    if (failure) {
        unlink(path);
    }
    return failure;
}

int system_write_stream(const char *path, const void *bytes, size_t size) {
    int file = open(path, O_WRONLY | O_APPEND);
    return file < 0 ? errno : write_and_close(file, bytes, size);
}

int system_rename(const char *from, const char *to) {
    return rename(from, to) == 0 ? 0 : errno;
}

int system_remove(const char *path) {
    return remove(path) == 0 ? 0 : errno;
}

void system_touch(const char *path) {
    (void)utimensat(AT_FDCWD, path, NULL, 0);
}

int system_lock(const char *path) {
    for (;;) {
        int file = open(path, O_WRONLY | O_CREAT | O_NOFOLLOW | O_NONBLOCK, 0666);
        if (file < 0) {
            return -1;
        }
        struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
        if (fcntl(file, F_SETLKW, &whole) != 0 && errno != EINTR) {
            system_unlock(path, file);
            return -1;
        }
        /* The last holder removes the file, and a lock on a removed file keeps nobody out. */
        struct stat named;
        if (fcntl(file, F_SETLK, &whole) == 0 && stat(path, &named) == 0 &&
            is_open_as(file, &named)) {
            return file;
        }
        close(file);
    }
}

void system_unlock(const char *path, int handle) {
    if (handle >= 0) {
        unlink(path);
        close(handle);
    }
}

void system_hold_signals(bool hold) {
    static const int held[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    sigset_t signals;
    sigemptyset(&signals);
    for (size_t i = 0; i < COUNT_OF(held); i++) {
        sigaddset(&signals, held[i]);
    }
    signal(SIGXFSZ, SIG_IGN);
    pthread_sigmask(hold ? SIG_BLOCK : SIG_UNBLOCK, &signals, NULL);
}

long system_process_id(void) {
    return (long)getpid();
}

double system_seconds(void) {
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

FileStamp system_file_stamp(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0) {
        return (FileStamp){{0}};
    }
#if defined(__APPLE__)
    long nanoseconds = status.st_ctimespec.tv_nsec;
#else
    long nanoseconds = status.st_ctim.tv_nsec;
#endif
    return (FileStamp){{(int64_t)status.st_dev, (int64_t)status.st_ino, status.st_size,
                        status.st_mtime, status.st_ctime, nanoseconds}};
}

static volatile sig_atomic_t stop_was_asked;

static void note_stop(int number) {
    stop_was_asked = 1;
    signal(number, SIG_DFL);
}

void system_catch_stop(void) {
    struct sigaction action = {.sa_handler = note_stop, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
}

bool system_pause(int milliseconds) {
    struct timespec wait = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
    if (!stop_was_asked) {
        nanosleep(&wait, NULL);
    }
    return !stop_was_asked;
}

int system_terminal_width(FILE *stream) {
#if defined(TIOCGWINSZ)
    struct winsize size;
    if (ioctl(fileno(stream), TIOCGWINSZ, &size) == 0) {
        return size.ws_col;
    }
#endif
    return 0;
}

bool system_is_terminal(FILE *stream) {
    return isatty(fileno(stream)) == 1;
}
