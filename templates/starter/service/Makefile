# The generator is `owgen` on the PATH, or what OWGEN says: make OWGEN="npx owgen"
include tools/owgen.mk

$(call owgen_runtime,client,server)
$(call owgen_objects,service.xml,src)

CFLAGS ?= -g -Wall -Wextra
SERVER_OBJECTS := $(patsubst %.c,build/objects/%.o,src/server.c $(OWGEN_SERVER_SOURCES))
CLIENT_OBJECTS := $(patsubst %.c,build/objects/%.o,src/client.c $(OWGEN_CLIENT_SOURCES))

all: build/@PROGRAM@-server build/@PROGRAM@-client

build/@PROGRAM@-server: $(SERVER_OBJECTS)
	@echo "link $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) $(SERVER_OBJECTS) $(OWGEN_SERVER_LDLIBS) $(LDLIBS) -o $@

build/@PROGRAM@-client: $(CLIENT_OBJECTS)
	@echo "link $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) $(CLIENT_OBJECTS) $(OWGEN_CLIENT_LDLIBS) $(LDLIBS) -o $@

build/objects/%.o: %.c | $(OWGEN_FILES)
	@echo "compile $<"
	@mkdir -p $(@D)
	@$(CC) $(OWGEN_CPPFLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

run: all
	sh demo.sh build

clean:
	rm -rf build

.PHONY: all run clean
-include $(sort $(SERVER_OBJECTS:.o=.d) $(CLIENT_OBJECTS:.o=.d))
