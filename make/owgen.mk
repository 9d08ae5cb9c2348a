# owgen for GNU make. SPDX-License-Identifier: 0BSD
#
#   include owgen.mk
#   $(call owgen_runtime)                                # parts, by default rocs
#   $(call owgen_objects,objects.xml,src)                # definition, folder of the skeletons, more flags
#   $(call owgen_wrappers,wrapper.xml,-desc texts.xml)   # definition or schema, more flags
#   $(call owgen_structs,gpx.xsd,--module gpx)           # definition or schema, more flags
#
# After these calls:
#   OWGEN_SOURCES    the .c files to compile, skeletons included
#   OWGEN_FILES      all generated files; make them order-only prerequisites of your objects
#   OWGEN_CPPFLAGS   for the compiler
#   OWGEN_LDLIBS     for the linker
#   owgen-check      a target that fails if generated files are out of date
#
# Where one makefile builds both ends of a service, OWGEN_CLIENT_SOURCES and OWGEN_CLIENT_LDLIBS leave out the server,
# and OWGEN_SERVER_SOURCES and OWGEN_SERVER_LDLIBS the client.
#
# Generating comes before all else, and make then starts again, so a new object or node needs no step of yours.
# Without the generator, files that are already in OWGEN_DIR are used as they are.

OWGEN ?= owgen
OWGEN_DIR ?= build/generated
OWGEN_STAMPS ?= build/stamps
# Goals for which nothing is generated first.
OWGEN_PASSIVE_GOALS ?= clean distclean
PKG_CONFIG ?= pkg-config

OWGEN_CPPFLAGS = -I$(OWGEN_DIR)
OWGEN_SOURCES :=
OWGEN_FILES :=
OWGEN_LDLIBS :=

# OWGEN is a path, which may hold spaces, or a command with arguments.
owgen.command := $(if $(shell test -f "$(OWGEN)" 2>/dev/null && echo file),"$(OWGEN)",$(OWGEN))
owgen.found := $(shell set -- $(owgen.command); command -v "$$1")
# A new version of the generator runs again.
owgen.program := $(if $(word 2,$(owgen.found)),,$(owgen.found))
owgen.active := $(filter-out owgen-check $(OWGEN_PASSIVE_GOALS),$(or $(MAKECMDGOALS),all))
owgen.missing = cannot find "$(OWGEN)": put owgen on the PATH, or set OWGEN to the command that starts it

owgen.list = $(OWGEN_DIR)/lists/$(subst /,_,$1).txt
owgen.stamp = $(OWGEN_STAMPS)/$(subst /,_,$1).d
# The paths $2 but for those of $1, however they are spelt. With the slash, no space of the working folder gets in.
owgen.without = $(call owgen.outside,$(abspath $(addprefix /,$1)),$2)
owgen.outside = $(strip $(foreach path,$2,$(if $(filter $(abspath /$(path)),$1),,$(path))))

# $1 a name for the run, $2 the arguments of owgen, $3 what more a real run does
define owgen.generate
@mkdir -p $(OWGEN_DIR)/lists $(OWGEN_STAMPS)
@$(owgen.command) $2 --dry-run --quiet > $(call owgen.stamp,$1).$$$$ || { rm $(call owgen.stamp,$1).$$$$; exit 1; }; \
  mv $(call owgen.stamp,$1).$$$$ $(call owgen.list,$1)
$(owgen.command) $2 $3
endef

# As for owgen.generate, and $4 the folder of any skeletons, with its slash.
# The stamp is a makefile, so that make brings it up to date first and then reads all anew.
define owgen.rules
owgen.goal := $$(.DEFAULT_GOAL)
owgen.files := $$(if $$(wildcard $(call owgen.list,$1)),$$(shell cat $(call owgen.list,$1)))
owgen.skeletons := $$(patsubst %.fm,$4%.c,$$(notdir $$(if $4,$$(filter %.fm,$$(owgen.files)))))
owgen.files := $$(call owgen.without,$$(owgen.skeletons),$$(owgen.files))
# Two calls for the runtime may share a part, and a file can have only one recipe.
owgen.new := $$(filter-out $$(OWGEN_FILES),$$(owgen.files))
OWGEN_FILES += $$(owgen.new)

.PHONY: owgen-check
owgen-check::
	$(owgen.command) $2 --check

ifneq ($(owgen.active),)
ifeq ($(owgen.found),)
$$(if $$(owgen.files),,$$(error $(owgen.missing)))
else
# Only the first reading generates: an input with a time in the future would make it start again for ever.
ifndef MAKE_RESTARTS
$(call owgen.stamp,$1): $$(filter-out %.d,$$(MAKEFILE_LIST)) $(owgen.program) $$(if $$(owgen.files),,owgen.always)
	$$(call owgen.generate,$1,$2,$3)
include $(call owgen.stamp,$1)
endif
$$(owgen.new) $$(owgen.skeletons):
	@test -f $$@ || { mkdir -p $(OWGEN_STAMPS) && $(owgen.command) $2 $3; }
endif
endif
.DEFAULT_GOAL := $$(owgen.goal)
endef

owgen.goal := $(.DEFAULT_GOAL)
.PHONY: owgen.always
owgen.always:
.DEFAULT_GOAL := $(owgen.goal)

owgen.run = $(eval owgen.call.$1 = $2)$(eval $(call owgen.rules,$1,$$(owgen.call.$1),$3,$4))
owgen.comma := ,
# make splits `-lang en,de` into two arguments; this joins them again.
owgen.join = $1$(if $2,$(owgen.comma)$(call owgen.join,$2,$3,$4,$5,$6,$7,))
owgen.compile = $(eval OWGEN_SOURCES += $(filter-out $(OWGEN_SOURCES),$1))

# The pkg-config package under each part of the runtime, and the Debian package that has it.
owgen.package.rocs := expat libexpat1-dev
owgen.package.structs := expat libexpat1-dev
owgen.package.json := jansson libjansson-dev
owgen.package.client := libcurl libcurl4-openssl-dev
owgen.package.server := libmicrohttpd libmicrohttpd-dev
owgen.flags.structs := -lm
owgen.flags.client := -pthread
owgen.flags.server := -pthread

owgen.lacks = the runtime's part "$1" needs $2, which $(PKG_CONFIG) cannot find: \
  install it ($3 on Debian), or set OWGEN_LIBS_$2 and OWGEN_CFLAGS_$2
# $1 a part, $2 its package, $3 Debian's name. expat is on most systems, also on those without pkg-config.
define owgen.find
ifeq ($$(origin OWGEN_LIBS_$2),undefined)
ifneq ($$(shell $$(PKG_CONFIG) --exists $2 2>/dev/null && echo found),)
OWGEN_CFLAGS_$2 := $$(shell $$(PKG_CONFIG) --cflags $2)
OWGEN_LIBS_$2 := $$(shell $$(PKG_CONFIG) --libs $2)
else ifeq ($2,expat)
OWGEN_LIBS_$2 := -lexpat
else ifneq ($(owgen.active),)
$$(error $$(call owgen.lacks,$1,$2,$3))
endif
endif
OWGEN_CPPFLAGS += $$(OWGEN_CFLAGS_$2)
endef

owgen.parts :=
owgen.linked :=
owgen.package = $(firstword $(owgen.package.$1))
owgen.libs = $(strip $(foreach part,$1,$(OWGEN_LIBS_$(call owgen.package,$(part))) $(owgen.flags.$(part))))
owgen.link = $(foreach part,$(filter-out $(owgen.linked),$1), \
  $(if $(owgen.package.$(part)),$(eval $(call owgen.find,$(part),$(call owgen.package,$(part)),$(word 2,$(owgen.package.$(part)))))) \
  $(eval owgen.linked += $(part)) \
  $(eval OWGEN_LDLIBS += $(call owgen.libs,$(part))))
# The parts that the files $1 of the runtime belong to. A part brings others along, so only its files tell.
owgen.parts-of = $(sort $(foreach folder,$(sort $(dir $1)), \
  $(if $(filter %/rocs/impl/ %/rocs/public/,/$(folder)),rocs,$(notdir $(folder:/=)))))

# One end of a service is compiled only with the runtime's part for that end, whichever call comes first.
owgen.ends := client server
owgen.end-files :=
owgen.of-end = $(filter %_$1.c,$(owgen.end-files))
owgen.compile-ends = $(foreach end,$(filter $(owgen.ends),$(owgen.parts)),$(call owgen.compile,$(call owgen.of-end,$(end))))
owgen.sources-without = $(filter-out $(call owgen.of-end,$1) \
  $(foreach file,$(OWGEN_SOURCES),$(if $(findstring /owgen/$1/,/$(file)),$(file))),$(OWGEN_SOURCES))
OWGEN_CLIENT_SOURCES = $(call owgen.sources-without,server)
OWGEN_SERVER_SOURCES = $(call owgen.sources-without,client)
OWGEN_CLIENT_LDLIBS = $(call owgen.libs,$(filter-out server,$(owgen.linked)))
OWGEN_SERVER_LDLIBS = $(call owgen.libs,$(filter-out client,$(owgen.linked)))

# $1 a name for the run, $2 more flags, $3 "no-xml" or nothing
owgen.runtime = \
  $(if $(owgen.call.$1),,$(call owgen.run,$1,runtime $(OWGEN_DIR)$2,&& touch $(call owgen.stamp,$1)) \
    $(eval owgen.files.$1 := $(owgen.files))) \
  $(call owgen.compile,$(filter-out $(if $3,%/impl/doc.c),$(filter %.c,$(owgen.files.$1)))) \
  $(eval owgen.parts += $(call owgen.parts-of,$(owgen.files.$1))) \
  $(call owgen.link,$(filter-out $(if $3,rocs),$(call owgen.parts-of,$(owgen.files.$1)))) \
  $(owgen.compile-ends)
owgen.space := $(subst ,, )
owgen.runtime-of = $(if $(filter-out rocs,$1), \
  $(call owgen.runtime,runtime.$(subst $(owgen.space),.,$1), --parts $(subst $(owgen.space),$(owgen.comma),$1),$2), \
  $(call owgen.runtime,runtime,,$2))
owgen.runtime-words = $(call owgen.runtime-of,$(sort $(filter-out no-xml,$1)),$(filter no-xml,$1))

# $1 the parts, by default rocs. The word "no-xml" leaves out doc.c of rocs, and with it the need for expat.
owgen_runtime = $(strip $(call owgen.runtime-words,$(subst $(owgen.comma), ,$(call owgen.join,$1,$2,$3,$4,$5,$6,$7))))

# $1 the definition, $2 the folder of the skeletons, $3 a mountpoint and more flags
owgen_objects = $(strip \
  $(call owgen.run,$1,ogen $1 --out $(OWGEN_DIR) --skeletons $(or $2,.) $(call owgen.join,$3,$4,$5,$6,$7,$8,$9),--depfile $(call owgen.stamp,$1),$(patsubst %/,%,$(or $2,.))/) \
  $(eval owgen.end-files += $(filter $(foreach end,$(owgen.ends),%_$(end).c),$(owgen.files))) \
  $(call owgen.compile,$(filter-out $(owgen.end-files),$(filter %.c,$(owgen.files))) $(patsubst ./%,%,$(owgen.skeletons))) \
  $(owgen.compile-ends))

# $1 a name for the run, $2 the definition, $3 more flags
owgen.wgen = \
  $(call owgen.run,$1,wgen $2 --out $(OWGEN_DIR) $3,--depfile $(call owgen.stamp,$1)) \
  $(call owgen.compile,$(filter %.c,$(owgen.files)))

# $1 the definition or schema, $2 more flags
owgen_wrappers = $(strip $(call owgen.wgen,$1,$1,$(call owgen.join,$2,$3,$4,$5,$6,$7,$8)))

# $1 the definition or schema, $2 more flags. It brings the runtime's part "structs".
owgen_structs = $(strip \
  $(call owgen.wgen,$1.structs,$1,--structs $(call owgen.join,$2,$3,$4,$5,$6,$7,$8)) \
  $(call owgen.runtime-words,structs))
