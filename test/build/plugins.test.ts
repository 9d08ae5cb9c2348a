// A host and its plugin must share one runtime, of which only the interface shows.
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { listFiles, read, writeFiles } from '../support/files.js';
import { describe } from '../support/suite.js';
import { HELPERS, Project } from './projects.js';

const [, cmake, meson] = HELPERS;

// The host itself reads no XML, so an archive alone would not give it DocOp.
const HOST = `#include <dlfcn.h>
#include <stdio.h>
#include "rocs/public/mem.h"
#include "rocs/public/node.h"
int main(int argc, char** argv) {
  void* plugin = dlopen(argv[argc - 1], RTLD_NOW);
  iONode (*make)(void);
  iONode node;
  if (plugin == NULL) return puts(dlerror()), 1;
  *(void**)&make = dlsym(plugin, "make");
  node = make();
  printf("%s %d", NodeOp.getStr(node, "name", ""), MemOp.getAllocCount() > 0);
  node->base.del(node);
  printf(" %ld", MemOp.getAllocCount());
  return 0;
}`;
const PLUGIN = `#include "myapp/wrapper/public/Shop.h"
#include "rocs/public/doc.h"
iONode make(void) {
  iODoc doc = DocOp.load("config.xml", NULL);
  iONode shop = wShop.inst();
  wShop.setname(shop, wShop.getname(DocOp.getRootNode(doc)));
  DocOp.close(doc);
  return shop;
}`;

const cmakeLists = (type: string) => ({
  'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)
project(host C)
set(OWGEN_RUNTIME_TYPE ${type})
include(tools/Owgen.cmake)
add_executable(myapp src/main.c)
target_link_libraries(myapp \${CMAKE_DL_LIBS})
owgen_add_runtime(myapp NO_XML)
add_library(plugin MODULE src/plugin.c)
owgen_add_runtime(plugin)
owgen_add_wrappers(plugin wrapper.xml FLAGS --no-docs)`,
});
const mesonBuild = {
  'meson.build': `project('host', 'c')
owgen_runtime = ['rocs']
owgen_runtime_type = 'shared'
owgen_wrappers = {'wrapper.xml': {'flags': '--no-docs'}}
subdir('tools/owgen')
executable('myapp', 'src/main.c', dependencies: [owgen_runtime_dep, dependency('dl')])
shared_module('plugin', 'src/plugin.c', dependencies: owgen_deps['wrappers']['wrapper.xml'])`,
};

function exported(project: Project, path: string) {
  const lines = project.run(['nm', '--dynamic', '--defined-only', '--format=posix', path]).trim().split('\n');
  return lines.map((line) => line.split(' ')[0]).sort();
}

/** The Op structs and the functions that the public headers declare. */
function declared(project: Project) {
  const folder = join(project.folder, 'build/generated/rocs/public');
  const text = listFiles(folder).map((name) => read(folder, name));
  return [...text.join('').matchAll(/^extern struct \w+ (\w+);|^\w.*?\b(rocs_\w+)\(/gm)]
    .map((m) => m[1] ?? m[2])
    .sort();
}

const isOfRuntime = (name: string) => /^rocs_|Op$/.test(name);

for (const { type, tool, files, holder } of [
  { type: 'shared', tool: cmake, files: cmakeLists('SHARED'), holder: 'build/libowgen_runtime.so' },
  { type: 'static', tool: cmake, files: cmakeLists('STATIC'), holder: 'build/myapp' },
  { type: 'shared', tool: meson, files: mesonBuild, holder: 'build/tools/owgen/libowgen_runtime.so' },
]) {
  describe(
    `a ${type} runtime under ${tool.name}`,
    (test) => {
      test('keeps one count of allocations for a host and its plugin, and exports only its interface', () => {
        const project = new Project(tool);
        writeFiles(project.folder, { ...files, 'src/main.c': HOST, 'src/plugin.c': PLUGIN });
        project.configure().build();
        assert.is(project.run(['build/myapp', 'build/libplugin.so']), 'Corner Shop 1 0');
        assert.equal(exported(project, holder).filter(isOfRuntime), declared(project));
        assert.ok(declared(project).includes('rocs_node_lookup'));
        const own = exported(project, 'build/libplugin.so');
        assert.equal(own.filter(isOfRuntime), []);
        assert.ok(own.includes('make') && own.includes('wShop'), own.join(' '));
      });
    },
    tool.needs,
  );
}
