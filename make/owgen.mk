# owgen for GNU make. SPDX-License-Identifier: 0BSD
#
#   include owgen.mk
#   $(call owgen_runtime)
#   $(call owgen_objects,objects.xml,src)                # definition, folder of the skeletons, more flags
#   $(call owgen_wrappers,wrapper.xml,-desc texts.xml)   # definition, more flags
#
# After these calls:
#   OWGEN_SOURCES    the .c files to compile, skeletons included
#   OWGEN_FILES      all generated files; make them order-only prerequisites of your objects
#   OWGEN_CPPFLAGS   for the compiler
#   OWGEN_LDLIBS     for the linker
#   owgen-check      a target that fails if generated files are out of date
#
# Generating comes before all else, and make then starts again, so a new object or node needs no step of yours.
# Without the generator, files that are already in OWGEN_DIR are used as they are.

OWGEN ?= owgen
OWGEN_DIR ?= build/generated
OWGEN_STAMPS ?= build/stamps
# Goals for which nothing is generated first.
OWGEN_PASSIVE_GOALS ?= clean distclean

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
OWGEN_FILES += $$(owgen.files)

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
$$(owgen.files) $$(owgen.skeletons):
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
owgen.compile = $(eval OWGEN_SOURCES += $1)

# $1 "no-xml" leaves out doc.c, and with it the need for expat
owgen_runtime = $(strip \
  $(call owgen.run,runtime,runtime $(OWGEN_DIR),&& touch $(call owgen.stamp,runtime)) \
  $(call owgen.compile,$(filter-out $(if $(filter no-xml,$1),%/doc.c),$(filter %.c,$(owgen.files)))) \
  $(if $(filter no-xml,$1),,$(eval OWGEN_LDLIBS += -lexpat)))

# $1 the definition, $2 the folder of the skeletons, $3 a mountpoint and more flags
owgen_objects = $(strip \
  $(call owgen.run,$1,ogen $1 --out $(OWGEN_DIR) --skeletons $(or $2,.) $(call owgen.join,$3,$4,$5,$6,$7,$8,$9),--depfile $(call owgen.stamp,$1),$(patsubst %/,%,$(or $2,.))/) \
  $(call owgen.compile,$(filter %.c,$(owgen.files)) $(patsubst ./%,%,$(owgen.skeletons))))

# $1 the definition, $2 more flags
owgen_wrappers = $(strip \
  $(call owgen.run,$1,wgen $1 --out $(OWGEN_DIR) $(call owgen.join,$2,$3,$4,$5,$6,$7,$8),--depfile $(call owgen.stamp,$1)) \
  $(call owgen.compile,$(filter %.c,$(owgen.files))))
