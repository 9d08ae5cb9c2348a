cmake_minimum_required(VERSION 3.16)
project(@PROGRAM@ C)

# The generator is `owgen` on the PATH, or what OWGEN says: cmake -B build -DOWGEN="npx owgen"
include(tools/Owgen.cmake)

add_executable(@PROGRAM@ src/main.c src/show.c)
owgen_add_structs(@PROGRAM@ @DEFINITION@ FLAGS @FLAGS@)
