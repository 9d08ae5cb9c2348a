cmake_minimum_required(VERSION 3.16)
project(@MODULE@ C)

# The generator is `owgen` on the PATH, or what OWGEN says: cmake -B build -DOWGEN="npx owgen"
include(tools/Owgen.cmake)

add_executable(@PROGRAM@ src/main.c)
owgen_add_runtime(@PROGRAM@)
owgen_add_objects(@PROGRAM@ objects.xml SKELETONS src)
owgen_add_wrappers(@PROGRAM@ wrapper.xml FLAGS -lang en,de -desc descriptions.xml)
