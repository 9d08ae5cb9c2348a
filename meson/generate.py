"""Runs owgen for meson.build, which cannot choose a working folder or read JSON. SPDX-License-Identifier: 0BSD

While Meson sets up, this generates, and prints lines of the forms "compile NAME", "skeleton PATH", "watch PATH" and
"say TEXT". Diagnostics go to standard error.

A target of Meson cannot have outputs in several folders. So while Ninja builds, this runs with --stamp, and writes a
file NAME that includes each generated .c file. It then also brings back generated files that were deleted.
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
    if os.environ.get('OWGEN') and not options.stamp:
        memory.write_text(os.environ['OWGEN'], encoding='utf-8')
    text = options.command or (memory.read_text(encoding='utf-8') if memory.exists() else 'owgen')
    words = [os.path.abspath(text)] if os.path.isfile(text) else shlex.split(text, posix=os.name != 'nt')
    program = shutil.which(words[0])
    return program and [program, *words[1:]]


def absolute(path):
    return Path(os.path.abspath(path))


def tell(kind, paths):
    for path in paths:
        print(kind, absolute(path).as_posix())


class Run:
    """One call of owgen, and the list of the files that it gives."""

    def __init__(self, options):
        self.options = options
        self.command = find_command(options)
        self.key = re.sub(r'[/\\:]', '_', os.path.normpath(options.name))
        self.listing = Path(options.dir, 'lists', f'{self.key}.txt')

    def execute(self, *flags):
        if not self.command:
            sys.exit(MISSING)
        words = [*self.command, *(self.options.dir if word == '<DIR>' else word for word in self.options.words), *flags]
        done = subprocess.run(words, stdout=subprocess.PIPE, encoding='utf-8', check=False)
        if done.returncode != 0:
            sys.exit(f'This failed ({done.returncode}): {" ".join(words)}')
        return done.stdout

    def generate(self):
        """Writes the files and their list. Gives what owgen said, and the paths that it read."""
        # With a depfile, wgen leaves the time of wrapper.h alone.
        depfile = ['--depfile', str(self.options.state / f'{self.key}.d'), '--allow', 'depfile-path']
        said = self.execute(*([] if self.options.words[0] == 'runtime' else depfile))
        report = json.loads(self.execute('--dry-run', '--quiet', '--format', 'json'))
        listed = ''.join(f'{file["path"]}\n' for file in report['files'] if file['kind'] != 'skeleton')
        self.listing.parent.mkdir(parents=True, exist_ok=True)
        self.listing.write_bytes(listed.replace(os.sep, '/').encode())
        return said, report.get('inputs', [])

    def files(self):
        """A list that make or CMake has written may name skeletons too."""
        paths = map(absolute, self.listing.read_text(encoding='utf-8').splitlines())
        return [path for path in paths if absolute(self.options.dir) in path.parents]

    def includers(self):
        """The path of each generated .c file below the output folder, by the name of the file that includes it."""
        paths = [file.relative_to(absolute(self.options.dir)).as_posix() for file in self.files() if file.suffix == '.c']
        return {path.replace('/', '_'): path for path in paths}

    def set_up(self):
        if os.environ.get('OWGEN_CHECK', '').lower() not in ('', '0', 'off', 'false', 'no'):
            self.execute('--check')
        elif self.command or not self.listing.exists():
            said, inputs = self.generate()
            for line in said.splitlines():
                print('say', line)
            # A new version of the generator runs again.
            tell('watch', inputs + [word for word in self.command if os.path.isfile(word)])
        for name in self.includers():
            print('compile', name)
        if self.options.words[0] == 'ogen':
            maps = (file for file in self.files() if file.suffix == '.fm')
            tell('skeleton', (Path(self.options.skeletons, f'{file.stem}.c') for file in maps))

    def build(self, build_root):
        if not self.listing.exists() or not all(file.exists() for file in self.files()):
            self.generate()
        for name, path in self.includers().items():
            includer, text = self.options.state / name, f'#include "{path}"\n'.encode()
            if not includer.exists() or includer.read_bytes() != text:
                includer.write_bytes(text)
        stamp = build_root / self.options.stamp
        target, *inputs = (
            re.sub(r'[ #]', r'\\\g<0>', os.path.relpath(path, build_root).replace(os.sep, '/')).replace('$', '$$')
            for path in [stamp, *self.files()]
        )
        stamp.with_suffix('.d').write_text(f'{target}: {" ".join(inputs)}\n', encoding='utf-8')
        stamp.write_bytes(b'')


def main():
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument('--root', required=True, help='the folder to which all paths are relative')
    parser.add_argument('--state', required=True, type=Path, help='a folder of the build tree')
    parser.add_argument('--dir', required=True, help='where generated files go; <DIR> stands for it')
    parser.add_argument('--name', required=True, help='tells this run from others')
    parser.add_argument('--command', default='')
    parser.add_argument('--skeletons', default='.')
    parser.add_argument('--stamp', help='what is written last in a build; its depfile stands beside it')
    parser.add_argument('words', nargs='+', help="owgen's arguments")
    options = parser.parse_args()
    sys.stdout.reconfigure(encoding='utf-8', newline='\n')
    started_in = Path.cwd()
    os.chdir(options.root)
    if options.stamp:
        Run(options).build(started_in)
    else:
        Run(options).set_up()


main()
