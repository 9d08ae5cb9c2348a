project('@PROGRAM@', 'c', meson_version: '>=1.0', default_options: ['warning_level=2'])

# The generator is `owgen` on the PATH, or what OWGEN says: OWGEN="npx owgen" meson setup out
owgen_structs = {'@DEFINITION@': {'flags': '@FLAGS@'.split()}}
subdir('tools/owgen')

executable('@PROGRAM@', 'src/main.c', 'src/show.c', dependencies: owgen_dep)
