#!/usr/bin/env bash
# The REPL goes on when its history cannot be written: from the start, or from some later entry on.
# shellcheck source-path=SCRIPTDIR
. "$(dirname "$0")/preamble.bash"

mkdir -m 700 cache
TERM=xterm python3 - "$plot" <<'P'
import fcntl, os, pty, re, select, struct, sys, termios

def session(spoil_at):
    pid, terminal = pty.fork()
    if pid == 0:
        os.execv(sys.argv[1], sys.argv[1:])
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack('HHHH', 24, 100, 0, 0))

    def until(pattern):
        seen = b''
        while not re.search(pattern, seen, re.S):
            assert select.select([terminal], [], [], 60)[0], seen
            data = os.read(terminal, 9999)
            seen += data
            os.write(terminal, b'\x1b[2;1R' * data.count(b'\x1b[6n'))

    try:
        until(rb'plot> ')
        for n in 1, 2, 3:
            if n == spoil_at:
                os.remove('cache/history')
                os.mkdir('cache/history')
            # Keys that come together would be taken for pasted text.
            for key in b'111 * %d' % n:
                os.write(terminal, bytes([key]))
                until(rb'.')
                while select.select([terminal], [], [], 0.05)[0]:
                    until(rb'.')
            os.write(terminal, b'\r')
            until(rb'%d.*plot> ' % (n * 111))
    finally:
        os.kill(pid, 9)
        os.waitpid(pid, 0)

session(spoil_at=1)
session(spoil_at=None)
P
