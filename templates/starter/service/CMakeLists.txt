cmake_minimum_required(VERSION 3.16)
project(@MODULE@ C)

# The generator is `owgen` on the PATH, or what OWGEN says: cmake -B build -DOWGEN="npx owgen"
include(tools/Owgen.cmake)

add_executable(@PROGRAM@-server src/server.c)
owgen_add_runtime(@PROGRAM@-server PARTS server)
owgen_add_objects(@PROGRAM@-server service.xml SKELETONS src)

add_executable(@PROGRAM@-client src/client.c)
owgen_add_runtime(@PROGRAM@-client PARTS client)
owgen_add_objects(@PROGRAM@-client service.xml SKELETONS src)
