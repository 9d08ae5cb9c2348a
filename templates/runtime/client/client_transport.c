#include "owgen/client/client_transport.h"

#include <stdlib.h>
#include <string.h>

#include "owgen/client/client_exchange.h"
#include "owgen/client/client_system.h"

enum { MAX_REDIRECTS = 5 };

void ow_answer_clear(OwAnswer* answer) {
  free(answer->body);
  *answer = (OwAnswer){0};
}

/* libcurl counts its starts and ends. Before 7.84 that is not safe in threads, hence the lock. */
bool ow_transport_open(OwTransport* transport, const char* url, OwError* error) {
  ow_client_lock();
  CURLcode code = curl_global_init(CURL_GLOBAL_DEFAULT);
  ow_client_unlock();
  transport->isOpen = code == CURLE_OK;
  if (!transport->isOpen) return ow_error_set(error, OW_IO, 0, "libcurl cannot start: %s", curl_easy_strerror(code));
  return ow_target_read(&transport->target, url, error);
}

void ow_transport_close(OwTransport* transport) {
  bool muted = ow_client_mute_sigpipe();
  while (transport->idleCount > 0) curl_easy_cleanup(transport->idle[--transport->idleCount]);
  ow_client_unmute_sigpipe(muted);
  free(transport->caFile);
  free(transport->proxy);
  if (!transport->isOpen) return;
  ow_target_clear(&transport->target);
  ow_client_lock();
  curl_global_cleanup();
  ow_client_unlock();
}

static CURL* newHandle(const OwTransport* transport, OwError* error) {
  const char* proxy = transport->proxy ? transport->proxy : transport->target.isLoopback ? "" : NULL;
  CURL* curl = curl_easy_init();
  CURLcode code = curl ? CURLE_OK : CURLE_OUT_OF_MEMORY;
  if (!code) code = curl_easy_setopt(curl, CURLOPT_NOSIGNAL, 1L);
  if (!code) code = curl_easy_setopt(curl, CURLOPT_PATH_AS_IS, 1L);
  if (!code) code = curl_easy_setopt(curl, CURLOPT_ACCEPT_ENCODING, "");
  if (!code) code = curl_easy_setopt(curl, CURLOPT_USERAGENT, "owgen");
  if (!code) code = curl_easy_setopt(curl, CURLOPT_SUPPRESS_CONNECT_HEADERS, 1L);
#if LIBCURL_VERSION_NUM >= 0x075700
  /* Else a call that has timed out waits for a silent name server. The thread that asks it now ends by itself. */
  if (!code) curl_easy_setopt(curl, CURLOPT_QUICK_EXIT, 1L);
#endif
  if (!code && proxy) code = curl_easy_setopt(curl, CURLOPT_PROXY, proxy);
  if (!code && transport->proxy) code = curl_easy_setopt(curl, CURLOPT_NOPROXY, "");
  if (!code && transport->caFile) {
    /* The system's folder of certificates is not to count beside the file. Some builds have no such option. */
    curl_easy_setopt(curl, CURLOPT_CAPATH, (char*)NULL);
    code = curl_easy_setopt(curl, CURLOPT_CAINFO, transport->caFile);
  }
  if (!code) return curl;
  curl_easy_cleanup(curl);
  ow_error_set(error, code == CURLE_OUT_OF_MEMORY ? OW_MEMORY : OW_INVALID, 0, "libcurl cannot be set up: %s",
               curl_easy_strerror(code));
  return NULL;
}

/* A handle keeps its connection, and serves one thread at a time. */
static CURL* takeHandle(OwTransport* transport, OwError* error) {
  ow_client_lock();
  CURL* curl = transport->idleCount > 0 ? transport->idle[--transport->idleCount] : NULL;
  ow_client_unlock();
  return curl ? curl : newHandle(transport, error);
}

static void returnHandle(OwTransport* transport, CURL* curl) {
  ow_client_lock();
  bool fits = transport->idleCount < OW_CLIENT_MAX_IDLE;
  if (fits) transport->idle[transport->idleCount++] = curl;
  ow_client_unlock();
  if (!fits) curl_easy_cleanup(curl);
}

/* Where an answer sends the client, or NULL. */
static const char* redirectOf(CURL* curl, int status) {
  char* url = NULL;
  if ((status >= 301 && status <= 303) || status == 307 || status == 308)
    curl_easy_getinfo(curl, CURLINFO_REDIRECT_URL, &url);
  return url;
}

static const char* whyNotFollowed(const OwTransport* transport, const OwMessage* message, int status, const char* url) {
  if (!ow_target_holds(&transport->target, url)) return "it leads to another scheme, host, port or user";
  if (status != 303 && !ow_message_may_repeat(message)) return "that would send the request again";
  return NULL;
}

static bool follow(OwTransport* transport, CURL* curl, OwMessage message, OwAnswer* answer, OwError* error) {
  char* url = NULL;
  long spentMs = 0;
  bool done;
  for (int hops = 0; (done = ow_exchange(transport, curl, &message, spentMs, answer, error)); hops++) {
    const char* next = redirectOf(curl, answer->status);
    if (!next) break;
    const char* refusal =
        hops == MAX_REDIRECTS ? "there were too many" : whyNotFollowed(transport, &message, answer->status, next);
    free(url);
    url = refusal ? NULL : malloc(strlen(next) + 1);
    if (!url) {
      if (!refusal) return ow_client_no_memory(error);
      return ow_fail(error, answer->status, "the server's redirect is not followed: %s", refusal);
    }
    message.url = strcpy(url, next);
    if (answer->status == 303) message = (OwMessage){"GET", url, message.headers, NULL, 0, message.timeoutMs};
    curl_off_t microseconds = 0;
    curl_easy_getinfo(curl, CURLINFO_TOTAL_TIME_T, &microseconds);
    spentMs += (long)(microseconds / 1000);
    ow_answer_clear(answer);
  }
  free(url);
  return done;
}

bool ow_transport_send(OwTransport* transport, const OwMessage* message, OwAnswer* answer, OwError* error) {
  CURL* curl = takeHandle(transport, error);
  if (!curl) return false;
  bool muted = ow_client_mute_sigpipe();
  bool done = follow(transport, curl, *message, answer, error);
  returnHandle(transport, curl);
  ow_client_unmute_sigpipe(muted);
  return done;
}
