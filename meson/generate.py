"""Runs owgen once for meson.build, which cannot choose a working folder or read JSON. SPDX-License-Identifier: 0BSD

It prints lines of the forms "compile PATH", "skeleton PATH", "watch PATH" and "say TEXT". Diagnostics go to standard
error.
"""
import argparse
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

MISSING = 'Cannot find owgen: put it on the PATH, or set OWGEN to the command that starts it'


def find_command(options):
    """The words that start owgen, or None. OWGEN is remembered, since Ninja may set up again from another shell."""
    memory = options.state / 'command.txt'
    if os.environ.get('OWGEN'):
        memory.write_text(os.environ['OWGEN'], encoding='utf-8')
    text = options.command or (memory.read_text(encoding='utf-8') if memory.exists() else 'owgen')
    words = [os.path.abspath(text)] if os.path.isfile(text) else shlex.split(text, posix=os.name != 'nt')
    program = shutil.which(words[0])
    return program and [program, *words[1:]]


def execute(words):
    done = subprocess.run(words, stdout=subprocess.PIPE, encoding='utf-8', check=False)
    if done.returncode != 0:
        sys.exit(f'This failed ({done.returncode}): {" ".join(words)}')
    return done.stdout


def tell(kind, paths):
    for path in paths:
        print(kind, Path(os.path.abspath(path)).as_posix())


def generate(call, key, listing, options):
    """Runs the generator, writes the list of its files, and tells what must make it run again."""
    # With a depfile, wgen leaves the time of wrapper.h alone.
    depfile = ['--depfile', str(options.state / f'{key}.d'), '--allow', 'depfile-path']
    for line in execute(call + ([] if options.words[0] == 'runtime' else depfile)).splitlines():
        print('say', line)
    report = json.loads(execute(call + ['--dry-run', '--quiet', '--format', 'json']))
    files = [file['path'] for file in report['files'] if file['kind'] != 'skeleton']
    listing.parent.mkdir(parents=True, exist_ok=True)
    listing.write_bytes(''.join(f'{path}\n' for path in files).replace(os.sep, '/').encode())
    tell('watch', report.get('inputs', []) + files)


def main():
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument('--root', required=True, help='the folder to which all paths are relative')
    parser.add_argument('--state', required=True, type=Path, help='a folder of the build tree')
    parser.add_argument('--dir', required=True, help='where generated files go; <DIR> stands for it')
    parser.add_argument('--name', required=True, help='tells this run from others')
    parser.add_argument('--command', default='')
    parser.add_argument('--skeletons', default='.')
    parser.add_argument('--check', action='store_true')
    parser.add_argument('words', nargs='+', help="owgen's arguments")
    options = parser.parse_args()
    sys.stdout.reconfigure(encoding='utf-8', newline='\n')
    os.chdir(options.root)

    command = find_command(options)
    key = re.sub(r'[/\\:]', '_', os.path.normpath(options.name))
    listing = Path(options.dir, 'lists', f'{key}.txt')
    if not command and (options.check or not listing.exists()):
        sys.exit(MISSING)
    if command:
        call = command + [options.dir if word == '<DIR>' else word for word in options.words]
        if options.check:
            execute(call + ['--check'])
            return
        generate(call, key, listing, options)
        # A new version of the generator runs again.
        tell('watch', (word for word in command if os.path.isfile(word)))

    files = [Path(line) for line in listing.read_text(encoding='utf-8').splitlines()]
    tell('compile', (file for file in files if file.suffix == '.c'))
    if options.words[0] == 'ogen':
        tell('skeleton', (Path(options.skeletons, f'{file.stem}.c') for file in files if file.suffix == '.fm'))


main()
