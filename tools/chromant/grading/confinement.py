"""Confines a program with Linux's Landlock, seccomp and resource limits. None needs privileges.

Run as a script, this confines its own process and then becomes the program. So it imports only the
standard library.
"""

import ctypes
import errno
import json
import os
import signal
import struct
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

MOST_MEMORY = 3 << 30
MOST_FILE_BYTES = 50_000_000
MOST_OPEN_FILES = 256
SYSTEM = [
    *("/usr", "/lib", "/lib64", "/nix/store", "/etc/ld.so.cache", "/etc/localtime", "/etc/fonts"),
    *("/var/cache/fontconfig", "/dev/random", "/dev/urandom", "/sys/devices/system/cpu"),
    *("/proc/cpuinfo", "/proc/meminfo", "/proc/stat", "/proc/self/maps", "/proc/self/stat"),
]

# From linux/landlock.h. Calls that were added since Linux 5.1 have one number on all processors.
CREATE_RULESET, ADD_RULE, RESTRICT_SELF = 444, 445, 446
EXECUTE, WRITE_FILE, READ_FILE, READ_DIR, TRUNCATE = 1, 2, 4, 8, 1 << 14
BIND_TCP, CONNECT_TCP = 1, 2
# From seccomp.h, and the flags that the rules look for.
ALLOW, FAIL_WITH = 0x7FFF0000, 0x00050000
DIFFERS, EXCEEDS, MASKED = 1, 6, 7
CLONE_THREAD, MSG_FASTOPEN = 0x10000, 0x20000000

# Landlock leaves a file's owner, mode, times and attributes unguarded. These calls succeed and do
# nothing, so that copying a file still works. The numbers are calls too new for libseccomp 2.5.
IGNORED: list[str | int] = [
    *("chmod", "fchmod", "fchmodat", "chown", "fchown", "lchown", "fchownat"),
    *("utime", "utimes", "futimesat", "utimensat", "setxattr", "lsetxattr", "fsetxattr"),
    *("removexattr", "lremovexattr", "fremovexattr", 452, 463, 466, 469),
]
REFUSED = [
    *("connect", "io_uring_setup"),  # The network, and local services such as ssh-agent.
    *("fork", "vfork", "unshare", "memfd_create", "shmget", "shmat", "msgget"),  # More memory.
    *("truncate", "fallocate", "tkill", "pidfd_open", "setpriority", "keyctl", "add_key"),
]


def missing() -> str:
    """Names what this system lacks for confinement, if anything."""
    if sys.platform != "linux":
        return "only Linux has the means that Chromant uses"
    if landlock_version() < 1:
        return "its kernel has no Landlock, which Linux has had since 5.13"
    try:
        ctypes.CDLL("libseccomp.so.2")
    except OSError:
        return "it lacks the library libseccomp (Debian or Ubuntu: sudo apt install libseccomp2)"
    return ""


def landlock_version() -> int:
    return int(ctypes.CDLL(None).syscall(CREATE_RULESET, None, ctypes.c_size_t(0), 1))


def without(paths: Iterable[Path], private: list[Path]) -> Iterator[Path]:
    """Landlock can only allow, so a folder with something private gives way to its other parts."""
    for path in paths:
        if not any(secret.is_relative_to(path.resolve()) for secret in private):
            yield path
        elif path.resolve() not in private:
            yield from without((p for p in path.iterdir() if not p.is_symlink()), private)


def command(words: list[str], readable: list[Path], writable: Path, ports: list[int]) -> list[str]:
    """Returns the command that runs `words` with only these files, and these ports to listen on."""
    rules = json.dumps([list(map(str, readable)), str(writable), ports])
    return [sys.executable, "-I", "-S", __file__, rules, *words]


def checked(result: int) -> int:
    if result < 0:
        raise OSError(os.strerror(ctypes.get_errno() or -result))
    return result


def restrict_files(libc: ctypes.CDLL, readable: list[str], writable: str, ports: list[int]) -> None:
    version = landlock_version()
    every_right = (1 << {1: 13, 2: 14, 3: 15, 4: 15}.get(version, 16)) - 1
    network = BIND_TCP | CONNECT_TCP if version >= 4 else 0
    handled = struct.pack("QQQ", every_right, network, 3 if version >= 6 else 0)
    ruleset = checked(libc.syscall(CREATE_RULESET, handled, ctypes.c_size_t(len(handled)), 0))
    rights = dict.fromkeys(readable, EXECUTE | READ_FILE | READ_DIR)
    rights |= {writable: every_right & ~EXECUTE, os.devnull: READ_FILE | WRITE_FILE}
    for path, allowed in rights.items():
        if Path(path).exists():
            allowed &= every_right if Path(path).is_dir() else EXECUTE | WRITE_FILE | READ_FILE
            handle = os.open(path, os.O_PATH)
            checked(libc.syscall(ADD_RULE, ruleset, 1, struct.pack("=Qi", allowed, handle), 0))
            os.close(handle)
    for port in ports if network else []:
        checked(libc.syscall(ADD_RULE, ruleset, 2, struct.pack("QQ", BIND_TCP, port), 0))
    checked(libc.syscall(RESTRICT_SELF, ruleset, 0))


def restrict_calls(seccomp: ctypes.CDLL) -> None:
    seccomp.seccomp_init.restype = ctypes.c_void_p
    rules = ctypes.c_void_p(seccomp.seccomp_init(ALLOW))

    def refuse(call: str | int, *test: int, answer: int = errno.EPERM) -> None:
        """A test is an argument's place, a comparison, and its one or two operands."""
        if isinstance(call, str):
            call = seccomp.seccomp_syscall_resolve_name(call.encode())
        packed = struct.pack("IIQQ", *(*test, 0, 0, 0, 0)[:4])
        checked(seccomp.seccomp_rule_add_array(rules, FAIL_WITH | answer, call, bool(test), packed))

    for ignored in IGNORED:
        refuse(ignored, answer=0)
    for call in REFUSED:
        refuse(call)
    # Threads, but no processes, which would each have limits of their own.
    refuse("clone3", answer=errno.ENOSYS)
    refuse("clone", 0, MASKED, CLONE_THREAD, 0)
    for call in ("kill", "tgkill", "rt_sigqueueinfo", "rt_tgsigqueueinfo"):
        refuse(call, 0, DIFFERS, os.getpid())
    refuse("prlimit64", 0, DIFFERS, 0)
    # Only TCP sockets, on which the kernel listens. Other kinds can send without connecting.
    for kind in range(2, 11):
        refuse("socket", 1, MASKED, 0xF, kind)
        refuse("socketpair", 1, MASKED, 0xF, kind)
    refuse("socket", 0, EXCEEDS, 10)
    refuse("socket", 2, EXCEEDS, 6)
    for call, flags in (("sendto", 3), ("sendmsg", 2), ("sendmmsg", 3)):
        refuse(call, flags, MASKED, MSG_FASTOPEN, MSG_FASTOPEN)
    checked(seccomp.seccomp_load(rules))


def become(rules: str, words: list[str]) -> None:
    import resource

    libc, seccomp = ctypes.CDLL(None, use_errno=True), ctypes.CDLL("libseccomp.so.2")
    for limit, most in {
        resource.RLIMIT_AS: MOST_MEMORY,
        resource.RLIMIT_FSIZE: MOST_FILE_BYTES,
        resource.RLIMIT_NOFILE: MOST_OPEN_FILES,
        resource.RLIMIT_CORE: 0,
    }.items():
        present = resource.getrlimit(limit)[1]
        resource.setrlimit(limit, (most, most) if not 0 <= present < most else (present, present))
    no_new_privileges, signal_at_parents_death, zero = 38, 1, ctypes.c_ulong(0)
    checked(libc.prctl(no_new_privileges, ctypes.c_ulong(1), zero, zero, zero))
    restrict_files(libc, *json.loads(rules))
    # With its capabilities, root could raise the limits again.
    checked(libc.capset(struct.pack("Ii", 0x20080522, 0), bytes(24)))
    checked(libc.prctl(signal_at_parents_death, ctypes.c_ulong(signal.SIGKILL), zero, zero, zero))
    restrict_calls(seccomp)
    os.execv(words[0], words)


if __name__ == "__main__":
    try:
        become(sys.argv[1], sys.argv[2:])
    except OSError as error:
        sys.exit(f"it could not be confined: {error}")
