project('@MODULE@', 'c', meson_version: '>=1.0', default_options: ['warning_level=2'])

# The generator is `owgen` on the PATH, or what OWGEN says: OWGEN="npx owgen" meson setup out
owgen_runtime = ['client', 'server']
owgen_objects = {'service.xml': {'skeletons': 'src'}}
subdir('tools/owgen')

executable('@PROGRAM@-server', 'src/server.c', dependencies: owgen_server_dep)
executable('@PROGRAM@-client', 'src/client.c', dependencies: owgen_client_dep)
