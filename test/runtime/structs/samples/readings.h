/* The ways to read a sample, each told as text, so that two runs can be compared. */
#ifndef READINGS_H
#define READINGS_H

#include "trips.h"

typedef struct Module {
  const OwSchema* schema;
  const char* streamed; /* the name of a struct that the first root repeats */
  const char* empty;    /* a document with that root */
} Module;

extern const Module ESTATE, GROUND, YARD;

/* That of a sample, by its folder. */
const Module* moduleOf(const char* path);

/* The functions that read and write, so that two builds of the engine can stand side by side. */
typedef struct Engine {
  void* (*read)(const OwSchema*, OwSource, const OwOptions*, OwError*);
  bool (*write)(const void*, OwSink, const OwOptions*, OwError*);
  bool (*stream)(const OwStruct*, OwSource, const char*, bool (*)(const void*, void*), void*, const OwOptions*, OwError*);
} Engine;

extern const Engine ENGINE;

typedef enum Way { STRICTLY, LENIENTLY, AS_STREAM, AS_LENIENT_STREAM, WAYS } Way;

typedef struct Reading {
  const Engine* engine;
  const Module* module;
  Way way;
  Pieces input;
  OwOptions options;
} Reading;

/* Adds each fault to `told`, and then the error, or what the structs are written as. Gives the status of the reading. */
OwStatus tell(Reading reading, Text* told);

#endif
