project('@MODULE@', 'c', meson_version: '>=1.0', default_options: ['warning_level=2'])

# The generator is `owgen` on the PATH, or what OWGEN says: OWGEN="npx owgen" meson setup out
owgen_runtime = ['rocs']
owgen_objects = {'objects.xml': {'skeletons': 'src'}}
owgen_wrappers = {'wrapper.xml': {'flags': ['-lang', 'en,de', '-desc', 'descriptions.xml']}}
subdir('tools/owgen')

executable('@PROGRAM@', 'src/main.c', dependencies: owgen_dep)
