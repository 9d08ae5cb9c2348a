/* The functions of StrOp that turn bytes and times into text, and back. */
#ifndef ROCS_CONVERT_H
#define ROCS_CONVERT_H

char* rocs_str_byteToStr(unsigned char* bin, int len);
unsigned char* rocs_str_strToByte(const char* str);
char* rocs_str_encode4URL(const char* url);
char* rocs_str_decode4URL(const char* url);
char* rocs_str_createStamp(void);
char* rocs_str_createStampNoDots(void);
char* rocs_str_isoDate(long tt);
char* rocs_str_isoTime(long tt);

#endif
