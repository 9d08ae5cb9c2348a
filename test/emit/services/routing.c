/* The routing alone, as a program with its own HTTP server uses it. */
#include "app/public/empty_server.h"
#include "app/public/files_mock.h"
#include "app/public/files_server.h"
#include "app/public/store.h"
#include "check.h"

static OwServerResponse response;

static int answer(iIFiles files, const char* method, const char* target) {
  ow_server_free_response(&response);
  FilesServer_route(files, NULL, &(OwServerRequest){.method = method, .target = target}, &response);
  return response.status;
}

static void test_paths(void) {
  FilesMock mock;
  iIFiles files = FilesMock_init(&mock);
  CHECK(answer(files, "GET", "/") == 204 && mock.ping.calls == 1);
  CHECK(answer(files, "GET", "/files/all") == 204 && mock.all.calls == 1);
  CHECK(answer(files, "GET", "/files/%61ll") == 204 && mock.all.calls == 2);
  CHECK(answer(files, "GET", "/files/a%2Fb.txt") == 204);
  CHECK_TEXT(mock.text.last.in, "a/b");
  CHECK(answer(files, "GET", "/files/.txt") == 204);
  CHECK_TEXT(mock.any.last.self, ".txt");
  CHECK(answer(files, "GET", "/other/all") == 204);
  CHECK_TEXT(mock.allOf.last.out, "other");
  CHECK(answer(files, "DELETE", "/files/all") == 204);
  CHECK_TEXT(mock.erase.last.name, "all");
  CHECK(answer(files, "POST", "/v2:copy/") == 204 && mock.copy.last.version == 2);
  CHECK(answer(files, "POST", "/v2:copy") == 404);
  CHECK(answer(files, "get", "/files/a") == 405 && response.header_count == 1);
  CHECK_TEXT(response.headers[0].value, "GET, HEAD, DELETE");
  CHECK(answer(files, "GET", "") == 404 && answer(files, NULL, "/") == 500 && answer(NULL, "GET", "/") == 500);

  mock.any.result = "\xFF";
  CHECK(answer(files, "GET", "/files/a") == 500);
  ow_fail(&mock.any.error, 422, "\xFF\"");
  CHECK(answer(files, "GET", "/files/a") == 422 && strstr(response.body, "\xEF\xBF\xBD\\\""));
  CHECK(!ow_server_add_header(&response, "A", "b\r\nC: d") && !ow_server_add_header(&response, "A:", "b"));
  FilesMock_clear(&mock);
}

/* The body is the caller's, with nothing after its last byte. */
static void test_body(void) {
  static const OwServerHeader type = {"content-type", "application/json"};
  FilesMock mock;
  iIFiles files = FilesMock_init(&mock);
  char* body = memcpy(malloc(2), "12", 2);
  OwServerRequest request = {"PUT", "/size", &type, 1, body, 2, NULL};
  ow_server_free_response(&response);
  FilesServer_route(files, NULL, &request, &response);
  CHECK(response.status == 204 && !response.content_type && mock.resize.last.size == 12);
  FilesServer_route(files, &(OwServerOptions){.max_body = 1}, &request, &response);
  CHECK(response.status == 413 && response.body_size == strlen(response.body) && mock.resize.calls == 1);
  free(body);
  FilesMock_clear(&mock);
}

int main(void) {
  test_paths();
  test_body();
  iOStore skeleton = StoreOp.inst();
  CHECK(answer((iIFiles)skeleton, "GET", "/files/a") == 501 && strstr(response.body, "any is not implemented"));
  skeleton->base.del(skeleton);
  ow_server_free_response(&response);
  EmptyServer_route(&(struct IEmpty){.base.data = NULL}, NULL, &(OwServerRequest){.method = "GET", .target = "/"}, &response);
  CHECK(response.status == 404);
  ow_server_free_response(&response);
  puts("ok");
  return 0;
}
