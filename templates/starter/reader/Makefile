# The generator is `owgen` on the PATH, or what OWGEN says: make OWGEN="npx owgen"
include tools/owgen.mk

$(call owgen_structs,@DEFINITION@,@FLAGS@)

CFLAGS ?= -g -Wall -Wextra
SOURCES := $(sort $(wildcard src/*.c) $(OWGEN_SOURCES))
OBJECTS := $(SOURCES:%.c=build/objects/%.o)

all: build/@PROGRAM@

build/@PROGRAM@: $(OBJECTS)
	@echo "link $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) $(OBJECTS) $(OWGEN_LDLIBS) $(LDLIBS) -o $@

build/objects/%.o: %.c | $(OWGEN_FILES)
	@echo "compile $<"
	@mkdir -p $(@D)
	@$(CC) $(OWGEN_CPPFLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

run: build/@PROGRAM@
	build/@PROGRAM@

clean:
	rm -rf build

.PHONY: all run clean
-include $(OBJECTS:.o=.d)
