# owgen for Meson 1.0 or later. SPDX-License-Identifier: 0BSD
#
# Meson has no functions of one's own, so say what you want in variables, and then enter this folder:
#
#   owgen_runtime = ['rocs']
#   owgen_objects = {'objects.xml': {'skeletons': 'src', 'mountpoint': '..', 'flags': []}}
#   owgen_wrappers = {'wrapper.xml': {'flags': ['-desc', 'texts.xml']}}
#   owgen_structs = {'gpx.xsd': {}}
#   subdir('tools/owgen')
#   executable('myapp', 'src/main.c', dependencies: owgen_dep)
#
# Paths are relative to the project's root. You may also set:
#   owgen_command       the path of the generator, or a command that starts it; else $OWGEN, else owgen on the PATH
#   owgen_dir           where generated files go; by default generated/ in the build tree
#   owgen_runtime_type  'static' or 'shared'
#
# It gives:
#   owgen_dep           all of it
#   owgen_client_dep    all but the server of a service; owgen_server_dep is all but the client
#   owgen_deps          each definition with the runtime, as owgen_deps['wrappers']['wrapper.xml']
#   owgen_runtime_dep   the runtime alone, whose library is owgen_runtime_library
#
# Generating is part of setting up, which runs again whenever an input changes. So a new object or node needs no
# step of yours, and since unchanged files keep their time, nothing else is compiled again.
# Without the generator, files that are already in owgen_dir are used as they are. With OWGEN_CHECK=ON in the
# environment, setting up generates nothing, and fails if they are out of date.

# The pkg-config package under each part of the runtime, and the Debian package that has it.
_owgen_packages = {
  'rocs': ['expat', 'libexpat1-dev'],
  'structs': ['expat', 'libexpat1-dev'],
  'json': ['jansson', 'libjansson-dev'],
  'client': ['libcurl', 'libcurl4-openssl-dev'],
  'server': ['libmicrohttpd', 'libmicrohttpd-dev'],
}

# ---- The runs that the variables ask for ----

_owgen_runs = []
foreach _kind : ['objects', 'wrappers', 'structs']
  foreach _definition, _options : get_variable('owgen_' + _kind, {})
    foreach _option : _options.keys()
      if _option not in (_kind == 'objects' ? ['skeletons', 'mountpoint', 'flags'] : ['flags'])
        error(f'owgen_@_kind@: unknown option "@_option@" for @_definition@')
      endif
    endforeach
    _skeletons = _options.get('skeletons', '.')
    _words = {
      'objects': ['ogen', _definition, _options.get('mountpoint', []), '--skeletons', _skeletons],
      'wrappers': ['wgen', _definition],
      'structs': ['wgen', _definition, '--structs'],
    }[_kind]
    _name = _kind == 'structs' ? _definition + '.structs' : _definition
    _owgen_runs += {
      'kind': _kind,
      'definition': _definition,
      'name': _name,
      'arguments': [f'--name=@_name@', f'--skeletons=@_skeletons@', '--', _words, '--out', '<DIR>', _options.get('flags', [])],
    }
  endforeach
endforeach

_owgen_asked = []
_owgen_asked += get_variable('owgen_runtime', [])
_owgen_has_xml = 'no-xml' not in _owgen_asked
_parts = []
foreach _part : _owgen_asked
  _parts += _part == 'no-xml' ? 'rocs' : _part
endforeach
if get_variable('owgen_structs', {}) != {}
  _parts += 'structs'
endif
if _parts != []
  _name = _parts == ['rocs'] ? 'runtime' : '.'.join('runtime', _parts)
  _owgen_runs += {
    'kind': 'runtime',
    'name': _name,
    'arguments': [f'--name=@_name@', '--', 'runtime', '<DIR>', '--parts', ','.join(_parts)],
  }
endif

# ---- Generating ----

_owgen_dir = get_variable('owgen_dir', meson.project_build_root() / 'generated')
_owgen_python = find_program('python3', native: true)
_owgen_call = [
  files('generate.py'),
  '--root=' + meson.project_source_root(),
  '--state=' + meson.current_build_dir(),
  '--dir=' + _owgen_dir,
  '--command=' + get_variable('owgen_command', ''),
]
_owgen_watched = []
_owgen_results = []
foreach _run : _owgen_runs
  _done = run_command(_owgen_python, _owgen_call, _run['arguments'], check: false)
  if _done.returncode() != 0
    error('owgen:\n' + _done.stderr())
  elif _done.stderr() != ''
    message('\n' + _done.stderr())
  endif
  _names = []
  _skeletons = []
  foreach _line : _done.stdout().split('\n')
    if _line.startswith('say ')
      message(_line.substring(4))
    elif _line.startswith('watch ')
      _owgen_watched += files(_line.substring(6))
    elif _line.startswith('compile ')
      _names += _line.substring(8)
    elif _line.startswith('skeleton ')
      _skeletons += files(_line.substring(9))
    endif
  endforeach
  # The stamp is a header, so that Ninja makes it before it compiles anything of a target that has it.
  _stamp = 'owgen-' + _run['name'].replace('/', '_').replace('\\', '_').replace(':', '_') + '.stamp'
  _target = custom_target(
    _stamp,
    output: [_stamp + '.h', _names],
    depfile: _stamp + '.d',
    command: [_owgen_python, _owgen_call, '--stamp', '@OUTPUT0@', _run['arguments']],
  )
  _sources = {}
  foreach _index : range(_names.length())
    _sources += {_names[_index]: _target[_index + 1]}
  endforeach
  _owgen_results += _run + {'sources': _sources, 'own': [_target[0]] + _skeletons}
endforeach
# Meson sets up again when an input of configure_file changes or goes.
if _owgen_watched != []
  configure_file(input: _owgen_watched, output: 'watched', command: [_owgen_python, '-c', ''], capture: true)
endif

# ---- The runtime ----

_owgen_include = ['-I' + meson.project_source_root() / _owgen_dir]
_owgen_parts = {}
_owgen_stamps = []
_sources = []
foreach _run : _owgen_results
  if _run['kind'] != 'runtime'
    continue
  endif
  _owgen_stamps += _run['own']
  foreach _name, _source : _run['sources']
    # A part brings others along, so only the files tell which there are.
    _owgen_parts += {_name.startswith('rocs_') ? 'rocs' : _name.split('_')[1]: []}
    if _owgen_has_xml or _name != 'rocs_impl_doc.c'
      _sources += _source
    endif
  endforeach
endforeach

_headers = []
foreach _part : _owgen_parts.keys()
  if _part in _owgen_packages and (_owgen_has_xml or _part != 'rocs')
    _package = _owgen_packages[_part]
    _found = dependency(_package[0], required: false, allow_fallback: true)
    if not _found.found()
      error('The runtime\'s part "@0@" needs @1@, which pkg-config cannot find: install it (@2@ on Debian)'.format(
        _part, _package[0], _package[1]))
    endif
    _libraries = [_found]
    if _part == 'structs'
      _libraries += meson.get_compiler('c').find_library('m', required: false)
    elif _part in ['client', 'server']
      _libraries += dependency('threads')
    endif
    _owgen_parts += {_part: _libraries}
    _headers += _found.partial_dependency(compile_args: true, includes: true)
  endif
endforeach

_owgen_type = get_variable('owgen_runtime_type', 'static')
if _owgen_type not in ['static', 'shared']
  error(f'owgen_runtime_type is \'static\' or \'shared\', not "@_owgen_type@"')
endif
_owgen_libraries = {'all': [], 'client': [], 'server': []}
foreach _part, _libraries : _owgen_parts
  _owgen_libraries = {
    'all': _owgen_libraries['all'] + _libraries,
    'client': _owgen_libraries['client'] + (_part == 'server' ? [] : _libraries),
    'server': _owgen_libraries['server'] + (_part == 'client' ? [] : _libraries),
  }
endforeach
owgen_runtime_library = []
if _sources.length() > 0
  # A program takes from an archive only what it uses, so the archive itself asks for no library.
  owgen_runtime_library = build_target(
    'owgen_runtime',
    _owgen_stamps + _sources,
    target_type: _owgen_type + '_library',
    c_args: _owgen_include + '-DOWGEN_EXPORT',
    gnu_symbol_visibility: 'hidden',
    dependencies: _owgen_type == 'shared' ? _owgen_libraries['all'] : _headers,
  )
endif
_owgen_base = declare_dependency(sources: _owgen_stamps, compile_args: _owgen_include, link_with: owgen_runtime_library)
owgen_runtime_dep = declare_dependency(dependencies: [_owgen_base, _owgen_libraries['all']])

# ---- The generated code ----

owgen_deps = {'objects': {}, 'wrappers': {}, 'structs': {}}
_owgen_sources = {'common': [], 'client': [], 'server': []}
foreach _run : _owgen_results
  if _run['kind'] == 'runtime'
    continue
  endif
  _own = _run['own']
  _owgen_sources += {'common': _owgen_sources['common'] + _own}
  foreach _name, _source : _run['sources']
    # One end of a service is compiled only with the runtime's part for that end.
    _end = 'common'
    foreach _part : _run['kind'] == 'objects' ? ['client', 'server'] : []
      _end = _name.endswith(f'_@_part@.c') ? _part : _end
    endforeach
    if _end == 'common' or _end in _owgen_parts
      _own += _source
      _owgen_sources += {_end: _owgen_sources[_end] + [_source]}
    endif
  endforeach
  _dep = declare_dependency(sources: _own, dependencies: owgen_runtime_dep)
  owgen_deps += {_run['kind']: owgen_deps[_run['kind']] + {_run['definition']: _dep}}
endforeach

foreach _end : ['client', 'server']
  set_variable(f'owgen_@_end@_dep', declare_dependency(
    sources: _owgen_sources['common'] + _owgen_sources[_end],
    dependencies: [_owgen_base, _owgen_libraries[_end]],
  ))
endforeach
owgen_dep = declare_dependency(
  sources: _owgen_sources['common'] + _owgen_sources['client'] + _owgen_sources['server'],
  dependencies: owgen_runtime_dep,
)
