project(
  'isopl', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  subproject_dir: 'boot/setup/options',
  default_options: [
    'c_std=gnu11',
    'warning_level=2',
    'buildtype=release',
    'optimization=2',
    'b_ndebug=if-release',
    'b_lto=false',
  ],
)

add_project_arguments(
  '-DISOPL_VERSION="@0@"'.format(meson.project_version()),
  '-Wno-unused-parameter',
  '-Wno-missing-field-initializers',
  language: 'c',
)

# Moving the two words of a value as one vector stalls on the stores that wrote them, and costs a third of the speed.
add_project_arguments(
  meson.get_compiler('c').get_supported_arguments('-fno-tree-vectorize', '-fno-tree-slp-vectorize', '-fno-plt'),
  language: 'c',
)

libraries = [
  dependency('bdw-gc', include_type: 'system'),
  dependency('gmp', include_type: 'system'),
  dependency('libutf8proc', include_type: 'system'),
  dependency('libedit', include_type: 'system'),
  dependency('libmd', include_type: 'system'),
  dependency('tinfo', include_type: 'system'),
  meson.get_compiler('c').find_library('m', required: false),
]

# The folders add to these lists, one file to a line.
sources = []   # C
embedded = []  # text that the binary carries
manual = []    # pages that are installed but not embedded

subdir('man')
install_man(manual + embedded)
subdir('boot')
subdir('src')

embedded_source = custom_target(
  'embedded',
  input: embedded,
  output: 'embedded.c',
  command: [find_program('boot/setup/embed'), '@SOURCE_ROOT@', '@OUTPUT@', embedded],
)

isopl = executable(
  'isopl', sources, embedded_source,
  include_directories: include_directories('src'),
  dependencies: libraries,
  install: true,
)

# "meson test" is tests/run on the binary of this build folder, and --test-args names topics.
test(
  'tests', find_program('tests/run'),
  depends: isopl,
  env: {
    'ISOPL': isopl.full_path(),
    'ISOPL_SANITIZED': get_option('b_sanitize') == 'none' ? '' : '1',
    'MALLOC_PERTURB_': '0',  # Meson would pick a random value, and runs are to repeat.
  },
  timeout: 0,  # None: the runner stops each job that hangs.
)
