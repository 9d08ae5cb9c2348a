# owgen for CMake 3.16 or later. SPDX-License-Identifier: 0BSD
#
#   include(Owgen.cmake)
#   owgen_add_runtime(<target> [NO_XML])
#   owgen_add_objects(<target> <definition> [SKELETONS <dir>] [MOUNTPOINT <dir>] [FLAGS <flag>...])
#   owgen_add_wrappers(<target> <definition> [FLAGS <flag>...])
#
# Each adds sources and an include folder to the target. Paths are relative to the current source folder.
#
#   OWGEN        the path of the generator, or a command that starts it; else $ENV{OWGEN}, else owgen on the PATH
#   OWGEN_DIR    where generated files go; by default generated/ in the build tree
#   OWGEN_CHECK  generate nothing, and fail if the files in OWGEN_DIR are out of date
#
# Generating is part of configuring, which runs again whenever an input changes. So a new object or node needs no
# step of yours, and since unchanged files keep their time, nothing else is compiled again.
# Without the generator, files that are already in OWGEN_DIR are used as they are.

include_guard(GLOBAL)

set(OWGEN "$ENV{OWGEN}" CACHE STRING "The path of owgen, or a command that starts it")
option(OWGEN_CHECK "Fail if generated files are out of date, instead of generating them" OFF)

# Sets `result` to the command that starts owgen, or to nothing where there is none.
function(_owgen_command result)
  if(NOT OWGEN)
    find_program(OWGEN_ON_PATH NAMES owgen.cmd owgen)
    mark_as_advanced(OWGEN_ON_PATH)
    set(command "")
    if(EXISTS "${OWGEN_ON_PATH}")
      set(command "${OWGEN_ON_PATH}")
    endif()
  elseif(EXISTS "${OWGEN}" AND NOT IS_DIRECTORY "${OWGEN}")
    get_filename_component(command "${OWGEN}" ABSOLUTE)
  else()
    separate_arguments(command NATIVE_COMMAND "${OWGEN}")
  endif()
  set(${result} "${command}" PARENT_SCOPE)
endfunction()

# Runs owgen in the current source folder, and sets `output` to what it printed. Diagnostics pass through.
function(_owgen_execute output command)
  execute_process(COMMAND ${command} ${ARGN} WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
                  RESULT_VARIABLE status OUTPUT_VARIABLE printed ENCODING UTF-8)
  if(NOT status EQUAL 0)
    string(JOIN " " call ${command} ${ARGN})
    message(FATAL_ERROR "This failed (${status}): ${call}")
  endif()
  set(${output} "${printed}" PARENT_SCOPE)
endfunction()

# Configures again when one of the files, which are relative to the current source folder, changes or goes.
function(_owgen_watch)
  foreach(file IN LISTS ARGN)
    get_filename_component(file "${file}" ABSOLUTE)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
  endforeach()
endfunction()

# Generates for `name`, a definition or "runtime". In the arguments, <DIR> stands for the output folder.
# Sets owgen_dir to that folder and owgen_files to all that is generated in it.
function(_owgen_generate name)
  if(NOT OWGEN_DIR)
    set(OWGEN_DIR "${CMAKE_BINARY_DIR}/generated")
  endif()
  get_filename_component(dir "${OWGEN_DIR}" ABSOLUTE)
  # A list that is committed must hold no path of one machine.
  file(RELATIVE_PATH out "${CMAKE_CURRENT_SOURCE_DIR}" "${dir}")
  string(FIND "${dir}/" "${CMAKE_SOURCE_DIR}/" inside)
  if(NOT inside EQUAL 0)
    set(out "${dir}")
  endif()
  string(REPLACE "<DIR>" "${out}" arguments "${ARGN}")
  get_filename_component(key "${name}" ABSOLUTE)
  file(RELATIVE_PATH key "${CMAKE_SOURCE_DIR}" "${key}")
  string(REGEX REPLACE "[/:]" "_" key "${key}")
  set(list "${dir}/lists/${key}.txt")

  _owgen_command(command)
  if(NOT command AND (OWGEN_CHECK OR NOT EXISTS "${list}"))
    message(FATAL_ERROR "Cannot find owgen: put it on the PATH, or set OWGEN to the command that starts it")
  elseif(OWGEN_CHECK)
    _owgen_execute(printed "${command}" ${arguments} --check)
  elseif(command)
    set(depfile "${CMAKE_BINARY_DIR}/CMakeFiles/owgen/${key}.d")
    if(name STREQUAL "runtime")
      _owgen_execute(printed "${command}" ${arguments})
    else()
      _owgen_execute(printed "${command}" ${arguments} --depfile "${depfile}" --allow depfile-path)
      # Each input stands on a line of its own, as a target without prerequisites.
      file(STRINGS "${depfile}" inputs REGEX ":$" ENCODING UTF-8)
      list(TRANSFORM inputs REPLACE ":$" "")
      list(TRANSFORM inputs REPLACE "^(#|\\$\\^) " "")
      list(TRANSFORM inputs REPLACE "\\\\([ #:])" "\\1")
      string(REPLACE "$$" "$" inputs "${inputs}")
      foreach(input IN LISTS inputs)
        if(NOT EXISTS "${input}")
          # A "?" stands for a character that make cannot read.
          file(GLOB input "${input}")
        endif()
        _owgen_watch(${input})
      endforeach()
    endif()
    string(STRIP "${printed}" printed)
    message(STATUS "${printed}")
    _owgen_execute(printed "${command}" ${arguments} --dry-run --quiet)
    file(WRITE "${list}" "${printed}")
  endif()

  file(STRINGS "${list}" listed ENCODING UTF-8)
  set(files "")
  foreach(file IN LISTS listed)
    get_filename_component(file "${file}" ABSOLUTE)
    string(FIND "${file}" "${dir}/" inside)
    if(inside EQUAL 0)
      list(APPEND files "${file}")
    endif()
  endforeach()
  if(command)
    _owgen_watch(${files})
    # A new version of the generator runs again.
    foreach(word IN LISTS command)
      if(IS_ABSOLUTE "${word}" AND EXISTS "${word}")
        _owgen_watch("${word}")
      endif()
    endforeach()
  endif()
  set(owgen_dir "${dir}" PARENT_SCOPE)
  set(owgen_files "${files}" PARENT_SCOPE)
endfunction()

function(_owgen_compile target dir)
  list(FILTER ARGN INCLUDE REGEX "\\.c$")
  target_sources(${target} PRIVATE ${ARGN})
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${dir}>")
endfunction()

function(_owgen_refuse_unknown function)
  if(ARGN)
    message(FATAL_ERROR "${function}: unknown arguments: ${ARGN}")
  endif()
endfunction()

# Links the target with the bundled runtime. NO_XML leaves out DocOp, and with it the need for expat.
function(owgen_add_runtime target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "NO_XML" "" "")
  _owgen_refuse_unknown(owgen_add_runtime ${arg_UNPARSED_ARGUMENTS})
  set(library owgen_runtime)
  if(arg_NO_XML)
    set(library owgen_runtime_no_xml)
  endif()
  if(NOT TARGET ${library})
    _owgen_generate(runtime runtime <DIR>)
    add_library(${library} STATIC)
    set_target_properties(${library} PROPERTIES POSITION_INDEPENDENT_CODE ON)
    if(arg_NO_XML)
      list(FILTER owgen_files EXCLUDE REGEX "/doc\\.c$")
    else()
      find_package(EXPAT REQUIRED)
      target_link_libraries(${library} PRIVATE EXPAT::EXPAT)
    endif()
    _owgen_compile(${library} "${owgen_dir}" ${owgen_files})
  endif()
  # target_link_libraries would tie the caller to one of its two signatures.
  set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES ${library})
  set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES ${library})
endfunction()

# Adds the objects of a definition to the target. Their skeletons go to SKELETONS, by default the source folder.
function(owgen_add_objects target definition)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "SKELETONS;MOUNTPOINT" "FLAGS")
  _owgen_refuse_unknown(owgen_add_objects ${arg_UNPARSED_ARGUMENTS})
  if(NOT arg_SKELETONS)
    set(arg_SKELETONS .)
  endif()
  _owgen_generate("${definition}" ogen "${definition}" ${arg_MOUNTPOINT} --out <DIR> --skeletons "${arg_SKELETONS}" ${arg_FLAGS})
  get_filename_component(folder "${arg_SKELETONS}" ABSOLUTE)
  foreach(file IN LISTS owgen_files)
    if(file MATCHES "([^/]+)\\.fm$")
      list(APPEND owgen_files "${folder}/${CMAKE_MATCH_1}.c")
    endif()
  endforeach()
  _owgen_compile(${target} "${owgen_dir}" ${owgen_files})
endfunction()

# Adds the wrappers of a definition to the target.
function(owgen_add_wrappers target definition)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "FLAGS")
  _owgen_refuse_unknown(owgen_add_wrappers ${arg_UNPARSED_ARGUMENTS})
  _owgen_generate("${definition}" wgen "${definition}" --out <DIR> ${arg_FLAGS})
  _owgen_compile(${target} "${owgen_dir}" ${owgen_files})
endfunction()
