<?xml version="1.0" encoding="UTF-8"?>
<Project name="rocs" title="The owgen runtime" docname="runtime" markdown="true">

  <object name="Mem" nobase="true"
          remark="Memory. All that the runtime allocates, expat's memory included, comes from here. When memory runs out, a function&#10;that makes something gives NULL or False, and one that changes something leaves it as it was.&#10;&#10;Each failure is traced as an exception, and counted by getFailureCount.&#10;&#10;Rocs also has setDebug, dumpStrings, getAllocCntID, dumpAllocCntID, getDumpSize, resetDump and&#10;getLastOperation, which are not here.">
    <typedef def="struct {&#10;  void* (*allocate)(size_t size, void* context);&#10;  void* (*reallocate)(void* block, size_t size, void* context);&#10;  void (*release)(void* block, void* context);&#10;  void* context;&#10;} MemAllocator"
             remark="A program's own allocator.&#10;The functions behave as malloc, realloc and free do, and never get a NULL block or a size of 0."/>
    <typedef def="enum {&#10;  RocsAttrID = 0, RocsCmdLnID, RocsDirID, RocsDocID, RocsEventID, RocsFileID, RocsLibID, RocsListID, RocsMapID,&#10;  RocsMutexID, RocsNodeID, RocsQueueID, RocsSerialID, RocsSocketID, RocsStrID, RocsStringID, RocsSystemID,&#10;  RocsThreadID, RocsTraceID, RocsEbcdicID, RocsMsgID, RocsStrTokID, RocsXmlHID, RocsLASTID&#10;} RocsMemID"
             remark="Labels for blocks. They are accepted wherever Rocs takes one, and have no effect."/>
    <macro def="allocMem(size) MemOp.alloc(size, __FILE__, __LINE__)"
           remark="A new zeroed block, or NULL. Free it with freeMem."/>
    <macro def="reallocMem(p, size) MemOp.realloc(p, size, __FILE__, __LINE__)"
           remark="Resizes a block: see MemOp.realloc."/>
    <macro def="freeMem(p) MemOp.free(p, __FILE__, __LINE__)"
           remark="Frees a block. NULL is allowed."/>
    <macro def="allocIDMem(size, id) MemOp.allocTID(size, id, __FILE__, __LINE__)"
           remark="The same as allocMem."/>
    <macro def="freeIDMem(p, id) MemOp.freeTID(p, id, __FILE__, __LINE__)"
           remark="The same as freeMem."/>
    <fun name="alloc" vt="void*"
         remark="A new zeroed block, which the caller frees with freeMem. NULL when memory has run out or the size is negative.&#10;Call it through allocMem.">
      <param name="size" vt="long"/>
      <param name="file" vt="const char*"/>
      <param name="line" vt="int"/>
    </fun>
    <fun name="realloc" vt="void*" implname="resize"
         remark="Resizes a block, or makes one if p is NULL. Added bytes are zero. On failure it gives NULL, and p stays valid.">
      <param name="p" vt="void*"/>
      <param name="size" vt="long"/>
      <param name="file" vt="const char*"/>
      <param name="line" vt="int"/>
    </fun>
    <fun name="free" vt="void" implname="release"
         remark="Frees a block or a string of the runtime. NULL is allowed.">
      <param name="p" vt="void*"/>
      <param name="file" vt="const char*"/>
      <param name="line" vt="int"/>
    </fun>
    <fun name="allocTID" vt="void*" remark="The same as alloc.">
      <param name="size" vt="long"/>
      <param name="id" vt="int"/>
      <param name="file" vt="const char*"/>
      <param name="line" vt="int"/>
    </fun>
    <fun name="freeTID" vt="void" remark="The same as free.">
      <param name="p" vt="void*"/>
      <param name="id" vt="int"/>
      <param name="file" vt="const char*"/>
      <param name="line" vt="int"/>
    </fun>
    <fun name="freeObj" vt="void"
         remark="Deletes the object that p points to, through its base, and sets the pointer to NULL.">
      <param name="p" vt="void**"/>
    </fun>
    <fun name="basecpy" vt="void"
         remark="Sets up an instance: copies tsize bytes of the Op struct src to dst, and makes data its base.data.&#10;Pass 0 for asize.">
      <param name="dst" vt="void*"/>
      <param name="src" vt="void*"/>
      <param name="asize" vt="int"/>
      <param name="tsize" vt="int"/>
      <param name="data" vt="void*"/>
    </fun>
    <fun name="copy" vt="void" remark="Copies bytes. The two areas may overlap.">
      <param name="dst" vt="void*"/>
      <param name="src" vt="const void*"/>
      <param name="size" vt="int"/>
    </fun>
    <fun name="set" vt="void" remark="Fills bytes with a value.">
      <param name="p" vt="void*"/>
      <param name="val" vt="int"/>
      <param name="size" vt="int"/>
    </fun>
    <fun name="cmp" vt="Boolean" remark="True if the two areas hold the same bytes.">
      <param name="dst" vt="const void*"/>
      <param name="src" vt="const void*"/>
      <param name="size" vt="int"/>
    </fun>
    <fun name="chr" vt="char*" remark="The first byte of that value in the buffer, or NULL.">
      <param name="buffer" vt="const void*"/>
      <param name="c" vt="char"/>
      <param name="size" vt="int"/>
    </fun>
    <fun name="init" vt="void"
         remark="Rocs programs call this first. This runtime needs no setting up, so it has no effect."/>
    <fun name="getAllocCount" vt="long" remark="How many blocks are in use."/>
    <fun name="getAllocSize" vt="long" remark="How many bytes are in use."/>
    <fun name="getFailureCount" vt="long"
         remark="How many allocations have failed so far.&#10;Compare it before and after a run of setters to learn whether all took effect. Not in Rocs."/>
    <fun name="setAllocator" vt="Boolean"
         remark="Takes all memory from a copy of this allocator, or from malloc again if it is NULL.&#10;Call it before other threads start.&#10;False, with nothing changed, while a block is in use or if a function is missing.&#10;&#10;The allocator runs on its caller's thread, perhaps on several at once, with no lock held. A program that would&#10;rather stop than check each result can abort in it.&#10;&#10;Not in Rocs.">
      <param name="allocator" vt="const MemAllocator*"/>
    </fun>
  </object>

  <object name="Str" use="mem" nobase="true"
          remark="Strings. A result called new belongs to the caller, who frees it with StrOp.free; it is NULL when memory has run&#10;out or the input is NULL. Case means ASCII case, whatever the locale.&#10;&#10;fmt and fmtb are printf, so their numbers follow the locale.&#10;&#10;Rocs also has copynz, int2snz, long2snz, snz2sz, replaceAllSubstitutions and functions whose names end in ID,&#10;which are not here.">
    <fun name="dup" vt="char*" implname="rocs_str_dup" remark="A new copy.">
      <param name="src" vt="const char*"/>
    </fun>
    <fun name="cat" vt="char*"
         remark="Appends src to dest, which is a string of the runtime or NULL, and gives the result in its place.&#10;When memory has run out it gives dest unchanged.">
      <param name="dest" vt="char*"/>
      <param name="src" vt="const char*"/>
    </fun>
    <fun name="fmt" vt="char*" remark="A new string, formatted as by printf.">
      <param name="format" vt="const char*"/>
      <param name="" vt="..."/>
    </fun>
    <fun name="fmtb" vt="char*" remark="Formats into the buffer, which must be large enough, and gives the buffer.">
      <param name="buffer" vt="char*"/>
      <param name="format" vt="const char*"/>
      <param name="" vt="..."/>
    </fun>
    <fun name="copy" vt="char*" remark="Copies src into dst, which must be large enough, and gives dst.">
      <param name="dst" vt="char*"/>
      <param name="src" vt="const char*"/>
    </fun>
    <fun name="free" vt="void" implname="release" remark="Frees a string of the runtime. NULL is allowed.">
      <param name="str" vt="char*"/>
    </fun>
    <fun name="len" vt="int" remark="The length in bytes; 0 for NULL.">
      <param name="str" vt="const char*"/>
    </fun>
    <fun name="equals" vt="Boolean" remark="True if the two are the same. False if either is NULL.">
      <param name="str1" vt="const char*"/>
      <param name="str2" vt="const char*"/>
    </fun>
    <fun name="equalsi" vt="Boolean" remark="As equals, in any case.">
      <param name="str1" vt="const char*"/>
      <param name="str2" vt="const char*"/>
    </fun>
    <fun name="equalsn" vt="Boolean" remark="As equals, for the first cnt bytes.">
      <param name="str1" vt="const char*"/>
      <param name="str2" vt="const char*"/>
      <param name="cnt" vt="int"/>
    </fun>
    <fun name="equalsni" vt="Boolean" remark="As equalsn, in any case.">
      <param name="str1" vt="const char*"/>
      <param name="str2" vt="const char*"/>
      <param name="cnt" vt="int"/>
    </fun>
    <fun name="startsWith" vt="Boolean" remark="True if str1 starts with str2.">
      <param name="str1" vt="const char*"/>
      <param name="str2" vt="const char*"/>
    </fun>
    <fun name="startsWithi" vt="Boolean" remark="As startsWith, in any case.">
      <param name="str1" vt="const char*"/>
      <param name="str2" vt="const char*"/>
    </fun>
    <fun name="endsWith" vt="Boolean" remark="True if str1 ends with str2.">
      <param name="str1" vt="const char*"/>
      <param name="str2" vt="const char*"/>
    </fun>
    <fun name="endsWithi" vt="Boolean" remark="As endsWith, in any case.">
      <param name="str1" vt="const char*"/>
      <param name="str2" vt="const char*"/>
    </fun>
    <fun name="find" vt="char*" remark="Where substr first stands in str, or NULL.">
      <param name="str" vt="const char*"/>
      <param name="substr" vt="const char*"/>
    </fun>
    <fun name="findi" vt="char*" remark="As find, in any case.">
      <param name="str" vt="const char*"/>
      <param name="substr" vt="const char*"/>
    </fun>
    <fun name="findc" vt="char*" remark="Where c first stands in str, or NULL.">
      <param name="str" vt="const char*"/>
      <param name="c" vt="char"/>
    </fun>
    <fun name="getExtension" vt="char*"
         remark="What follows the last dot of a path's file name, as a pointer into str, or NULL.">
      <param name="str" vt="const char*"/>
    </fun>
    <fun name="trim" vt="char*" remark="A new copy without the white space at both ends.">
      <param name="str" vt="char*"/>
    </fun>
    <fun name="strupr" vt="const char*" implname="toUpper"
         remark="Turns a writable string to upper case in place, and gives it.">
      <param name="str" vt="const char*"/>
    </fun>
    <fun name="strlwr" vt="const char*" implname="toLower"
         remark="Turns a writable string to lower case in place, and gives it.">
      <param name="str" vt="const char*"/>
    </fun>
    <fun name="replaceAll" vt="int" remark="Replaces each charA by charB in place, and gives how many there were.">
      <param name="str" vt="char*"/>
      <param name="charA" vt="char"/>
      <param name="charB" vt="char"/>
    </fun>
    <fun name="replaceAllSub" vt="char*" remark="A new copy in which each substring is replaced.">
      <param name="inputString" vt="const char*"/>
      <param name="substring" vt="const char*"/>
      <param name="replacement" vt="const char*"/>
    </fun>
    <fun name="getCntLinefeeds" vt="int" remark="How many line feeds the string has.">
      <param name="str" vt="const char*"/>
    </fun>
    <fun name="getLine" vt="char*"
         remark="A new copy of a line, counted from 0, without its line end. NULL if there is no such line.">
      <param name="str" vt="const char*"/>
      <param name="nr" vt="int"/>
    </fun>
    <fun name="getNextLine" vt="char*"
         remark="The start of the next line, as a pointer into str, or NULL on the last line.&#10;Adds 1 to nr, which may be NULL, if there is one.">
      <param name="str" vt="const char*"/>
      <param name="nr" vt="int*"/>
    </fun>
    <fun name="byteToStr" vt="char*" implname="rocs_str_byteToStr"
         remark="A new string with two upper-case hexadecimal digits for each byte.">
      <param name="bin" vt="unsigned char*"/>
      <param name="len" vt="int"/>
    </fun>
    <fun name="strToByte" vt="unsigned char*" implname="rocs_str_strToByte"
         remark="A new block with a byte for each two hexadecimal digits, which the caller frees with freeMem.&#10;NULL if str holds anything else.">
      <param name="str" vt="const char*"/>
    </fun>
    <fun name="encode4URL" vt="char*" implname="rocs_str_encode4URL"
         remark="A new copy in which all but letters, digits, slashes and the marks - . _ ~ is percent-encoded.">
      <param name="url" vt="const char*"/>
    </fun>
    <fun name="decode4URL" vt="char*" implname="rocs_str_decode4URL"
         remark="A new copy with percent-encoding undone. A broken sequence, and %00, stay as they are.">
      <param name="url" vt="const char*"/>
    </fun>
    <fun name="createStamp" vt="char*" implname="rocs_str_createStamp"
         remark="A new string with the local time, as YYYYMMDD.hhmmss.mmm."/>
    <fun name="createStampNoDots" vt="char*" implname="rocs_str_createStampNoDots"
         remark="As createStamp, without the dots."/>
    <fun name="isoDate" vt="char*" implname="rocs_str_isoDate"
         remark="A new string with the local date of a time_t, as YYYY-MM-DD.">
      <param name="tt" vt="long"/>
    </fun>
    <fun name="isoTime" vt="char*" implname="rocs_str_isoTime"
         remark="A new string with the local time of a time_t, as hh:mm:ss.">
      <param name="tt" vt="long"/>
    </fun>
  </object>

  <object name="Attr" use="str"
          remark="An attribute: a name and a value in UTF-8.&#10;One that a node gives out is a view of that node's attribute and belongs to the node.&#10;Deleting it removes the attribute.">
    <fun name="inst" vt="this"
         remark="A new attribute, with copies of both strings; a NULL value is empty.&#10;The caller deletes it, or gives it to NodeOp.addAttr.">
      <param name="name" vt="const char*"/>
      <param name="val" vt="const char*"/>
    </fun>
    <fun name="instInt" vt="this" remark="As inst, with a number.">
      <param name="name" vt="const char*"/>
      <param name="val" vt="int"/>
    </fun>
    <fun name="getName" vt="const char*" remark="The name, borrowed.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="setName" vt="void" remark="Renames it, unless its node has another attribute of exactly that name.">
      <param name="inst" vt="this"/>
      <param name="name" vt="const char*"/>
    </fun>
    <fun name="getVal" vt="const char*" remark="The value, borrowed until it changes.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="getEscVal" vt="const char*"
         remark="The value as it is written between double quotes, borrowed until it changes. NULL if it cannot be XML.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="setVal" vt="void" remark="Sets the value to a copy of val; NULL is empty.">
      <param name="inst" vt="this"/>
      <param name="val" vt="const char*"/>
    </fun>
    <fun name="getInt" vt="int" remark="The leading number of the value, or 0. Overflow saturates.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="setInt" vt="void" remark="Sets the value to a number.">
      <param name="inst" vt="this"/>
      <param name="val" vt="int"/>
    </fun>
    <fun name="getLong" vt="long" remark="The leading number of the value, or 0. Overflow saturates.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="setLong" vt="void" remark="Sets the value to a number.">
      <param name="inst" vt="this"/>
      <param name="val" vt="long"/>
    </fun>
    <fun name="getFloat" vt="double" remark="The leading number of the value, with a point under any locale, or 0.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="setFloat" vt="void" remark="Sets the value to a number that reads back exactly.">
      <param name="inst" vt="this"/>
      <param name="val" vt="double"/>
    </fun>
    <fun name="getBoolean" vt="Boolean" remark="True if the value is the word true, in any case.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="setBoolean" vt="void" remark="Sets the value to true or false.">
      <param name="inst" vt="this"/>
      <param name="val" vt="Boolean"/>
    </fun>
  </object>

  <object name="Node" order="document" use="attr" include="lookup"
          remark="A node of an XML tree. It owns its attributes, text and children, and base.del frees them all.&#10;Names are matched exactly if possible, else in any ASCII case. Strings are UTF-8, and are copied on the way in.&#10;Every function accepts a NULL node. Several threads may read a tree while none changes it.&#10;&#10;Setters match names as getters do: setting ID on a node that has only id changes id. Getting, setting and&#10;adding an attribute take constant time, and removing or renaming one is linear in the node's attributes.&#10;&#10;Getters of numbers skip leading white space, and read inf, infinity, nan and true in any case. The getters of&#10;values, addChild, insertChild, removeChild, getChild and findNode work even when memory has run out.&#10;&#10;base.del first takes the node out of its parent. base.equals compares names, attributes in any order, text,&#10;and children in order; layout, spelling and processing instructions do not count. base.toString gives XML that&#10;parses back to an equal tree, except for a few names, such as emoji, that XML allows and expat does not.&#10;base.deserialize only traces a warning: DocOp.parse reads what base.serialize gives.">
    <typedef def="enum { ELEMENT_NODE, TEXT_NODE, PROPERTY_NODE, REMARK_NODE, VARIABLE_NODE } nodetype"
             remark="What a node is: an element, a comment (REMARK_NODE) or a processing instruction (PROPERTY_NODE).&#10;The other two exist for Rocs programs, and cannot be written as XML."/>
    <fun name="addAttr" vt="void" implname="rocs_node_addAttr"
         remark="Takes over an attribute, in place of one of exactly the same name or else at the end.&#10;One that belongs to another node is copied. When memory has run out it stays the caller's.">
      <param name="inst" vt="this"/>
      <param name="attr" vt="iOAttr"/>
    </fun>
    <fun name="addChild" vt="void" implname="rocs_node_addChild"
         remark="Takes over a node as the last child, out of any parent that has it. It needs no memory.&#10;A node cannot be added to itself or to its descendants.">
      <param name="inst" vt="this"/>
      <param name="child" vt="this"/>
    </fun>
    <fun name="findAttr" vt="iOAttr" implname="rocs_node_findAttr"
         remark="The attribute of that name, or NULL. It belongs to the node.">
      <param name="inst" vt="this"/>
      <param name="attrname" vt="const char*"/>
    </fun>
    <fun name="findNextNode" vt="this" implname="rocs_node_findNextNode"
         remark="The next element after the child node that has its name, in any case, or NULL.&#10;&#10;findNode starts at the first exact match. So among the children Item, item, Item, a walk for Item or ITEM&#10;meets all three, and one for item the last two. Compare getName to pass over other spellings. Each step takes&#10;constant time, amortised, also between changes.">
      <param name="inst" vt="this"/>
      <param name="node" vt="this"/>
    </fun>
    <fun name="findNode" vt="this" implname="rocs_node_findNode"
         remark="The first child element of exactly that name, else the first of that name in any case, else NULL.&#10;It belongs to the node.">
      <param name="inst" vt="this"/>
      <param name="nodename" vt="const char*"/>
    </fun>
    <fun name="getAttr" vt="iOAttr" implname="rocs_node_getAttr"
         remark="The attribute at a position, from 0, or NULL. It belongs to the node.">
      <param name="inst" vt="this"/>
      <param name="idx" vt="int"/>
    </fun>
    <fun name="getAttrCnt" vt="int" remark="How many attributes the node has.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="getBool" vt="Boolean"
         remark="True if an attribute is the word true, in any case; defval if it is absent.">
      <param name="inst" vt="this"/>
      <param name="attrname" vt="const char*"/>
      <param name="defval" vt="Boolean"/>
    </fun>
    <fun name="getChild" vt="this" implname="rocs_node_getChild"
         remark="The child element or comment at a position, from 0, or NULL. It belongs to the node.">
      <param name="inst" vt="this"/>
      <param name="idx" vt="int"/>
    </fun>
    <fun name="getChildCnt" vt="int" remark="How many child elements and comments the node has.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="getFloat" vt="double" remark="As getInt, for a double, with a point under any locale.">
      <param name="inst" vt="this"/>
      <param name="attrname" vt="const char*"/>
      <param name="defval" vt="double"/>
    </fun>
    <fun name="getInt" vt="int"
         remark="An attribute's leading number, 0 if it has none, or defval if it is absent. Overflow saturates.">
      <param name="inst" vt="this"/>
      <param name="attrname" vt="const char*"/>
      <param name="defval" vt="int"/>
    </fun>
    <fun name="getLine" vt="long"
         remark="The line on which the node starts in its source, from 1; 0 where unknown. Not in Rocs.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="getLong" vt="long" remark="As getInt, for a long.">
      <param name="inst" vt="this"/>
      <param name="attrname" vt="const char*"/>
      <param name="defval" vt="long"/>
    </fun>
    <fun name="getName" vt="const char*"
         remark="The name, borrowed until it changes. A loaded comment is named remark.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="getNode" vt="this" remark="As findNode, but adds the child if there is none.">
      <param name="inst" vt="this"/>
      <param name="nodename" vt="const char*"/>
    </fun>
    <fun name="getParent" vt="this" remark="The parent, or NULL.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="getStr" vt="const char*" implname="rocs_node_getStr"
         remark="An attribute's value, or defval if it is absent. It is borrowed until that attribute is changed or removed.">
      <param name="inst" vt="this"/>
      <param name="attrname" vt="const char*"/>
      <param name="defval" vt="const char*"/>
    </fun>
    <fun name="getText" vt="const char*" implname="rocs_node_getText"
         remark="An element's own text and CDATA pieces, joined, or the content of a comment; borrowed until it changes.&#10;NULL if there is none. White space alone between children is layout, not text. Not in Rocs.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="getType" vt="nodetype" remark="What the node is.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="inst" vt="this"
         remark="A new node, which the caller deletes or gives to addChild. The parent, which may be NULL, is only recorded.">
      <param name="name" vt="const char*"/>
      <param name="parent" vt="this"/>
      <param name="type" vt="nodetype"/>
    </fun>
    <fun name="mergeNode" vt="this" implname="rocs_node_merge"
         remark="Copies to nodeA the attributes and text of nodeB that it lacks, or with overwrite all of them; keepid spares its&#10;id. With recursive, child elements of the same name and id are merged too, and the others are copied.&#10;Gives nodeA, or NULL if it had to stop part way.">
      <param name="nodeA" vt="this"/>
      <param name="nodeB" vt="this"/>
      <param name="overwrite" vt="Boolean"/>
      <param name="recursive" vt="Boolean"/>
      <param name="keepid" vt="Boolean"/>
    </fun>
    <fun name="removeAttr" vt="void" implname="rocs_node_removeAttr"
         remark="Removes one of the node's attributes, and frees it.">
      <param name="inst" vt="this"/>
      <param name="attr" vt="iOAttr"/>
    </fun>
    <fun name="removeAttrByName" vt="void" implname="rocs_node_removeAttrByName"
         remark="Removes the attribute of that name, and frees it.">
      <param name="inst" vt="this"/>
      <param name="name" vt="const char*"/>
    </fun>
    <fun name="removeChild" vt="this" implname="rocs_node_removeChild"
         remark="Takes a child out and hands it to the caller, who deletes it. NULL if it is not a child of this node.&#10;&#10;If memory has run out, the child forgets the namespaces that were declared around it. It takes the same time&#10;as insertChild.">
      <param name="inst" vt="this"/>
      <param name="child" vt="this"/>
    </fun>
    <fun name="replaceChild" vt="this" implname="rocs_node_replaceChild"
         remark="Takes over child at the place of old, and hands old to the caller, who deletes it. NULL, with nothing changed, if&#10;old is not a child of this node, if the two are the same, or if addChild would refuse. Not in Rocs.">
      <param name="inst" vt="this"/>
      <param name="old" vt="this"/>
      <param name="child" vt="this"/>
    </fun>
    <fun name="setBool" vt="void" remark="Sets an attribute to true or false.">
      <param name="inst" vt="this"/>
      <param name="attrname" vt="const char*"/>
      <param name="val" vt="Boolean"/>
    </fun>
    <fun name="setFloat" vt="void" remark="Sets an attribute to a number that reads back exactly.">
      <param name="inst" vt="this"/>
      <param name="attrname" vt="const char*"/>
      <param name="val" vt="double"/>
    </fun>
    <fun name="setInt" vt="void" remark="Sets an attribute to a number.">
      <param name="inst" vt="this"/>
      <param name="attrname" vt="const char*"/>
      <param name="val" vt="int"/>
    </fun>
    <fun name="setLong" vt="void" remark="Sets an attribute to a number.">
      <param name="inst" vt="this"/>
      <param name="attrname" vt="const char*"/>
      <param name="val" vt="long"/>
    </fun>
    <fun name="setName" vt="void" implname="rocs_node_setName" remark="Renames the node.">
      <param name="inst" vt="this"/>
      <param name="name" vt="const char*"/>
    </fun>
    <fun name="setParent" vt="void"
         remark="Records a parent, as inst does. It has no effect on a node that has been added to one.">
      <param name="inst" vt="this"/>
      <param name="parent" vt="this"/>
    </fun>
    <fun name="setStr" vt="void" implname="rocs_node_setStr"
         remark="Sets an attribute, or adds it at the end. NULL removes it.">
      <param name="inst" vt="this"/>
      <param name="attrname" vt="const char*"/>
      <param name="val" vt="const char*"/>
    </fun>
    <fun name="setText" vt="void" implname="rocs_node_setText"
         remark="Replaces all of the node's own text by this, placed before its children. NULL or an empty string removes it.&#10;Not in Rocs.">
      <param name="inst" vt="this"/>
      <param name="text" vt="const char*"/>
    </fun>
    <fun name="setType" vt="void" implname="rocs_node_setType" remark="Changes what the node is.">
      <param name="inst" vt="this"/>
      <param name="type" vt="nodetype"/>
    </fun>
    <fun name="toEscString" vt="char*"
         remark="The same as base.toString: the subtree as XML, which the caller frees with StrOp.free.&#10;NULL if a name or value cannot be XML.">
      <param name="inst" vt="this"/>
    </fun>
    <!-- Since OWGEN_RUNTIME 2. New members come last, so that compiled programs find the others where they were. -->
    <fun name="getNamespace" vt="const char*" implname="rocs_node_getNamespace"
         remark="The URI of an element's namespace, or NULL for none. It is borrowed until its declaration changes or goes, or&#10;the node is moved. Not in Rocs.">
      <param name="node" vt="this"/>
    </fun>
    <fun name="getLocalName" vt="const char*" implname="rocs_node_getLocalName"
         remark="The name without its prefix, borrowed until it changes. Not in Rocs.">
      <param name="node" vt="this"/>
    </fun>
    <fun name="insertChild" vt="void" implname="rocs_node_insertChild"
         remark="As addChild, but puts the child just in front of before. If that is NULL or no child of parent, the child comes&#10;last.&#10;&#10;It takes constant time, with two exceptions in a long list of children. While getChild is in use, it is linear&#10;in the distance from the last change. While the list is being searched by name, it is linear in the distance&#10;to the nearest child of that name.&#10;&#10;Not in Rocs.">
      <param name="parent" vt="this"/>
      <param name="child" vt="this"/>
      <param name="before" vt="this"/>
    </fun>
  </object>

  <object name="List"
          remark="A list of pointers, which it never owns: deleting or clearing the list leaves them alone.&#10;first and next share one cursor; get, with size, is safe for several readers.">
    <typedef def="int (*comparator)(obj* o1, obj* o2)"
             remark="Orders two entries, given by address: negative, 0 or positive, as strcmp does."/>
    <fun name="inst" vt="this" remark="A new empty list, which the caller deletes."/>
    <fun name="add" vt="void" remark="Appends an entry.">
      <param name="inst" vt="this"/>
      <param name="object" vt="obj"/>
    </fun>
    <fun name="insert" vt="void" remark="Puts an entry before a position, from 0 to the size.">
      <param name="inst" vt="this"/>
      <param name="pos" vt="int"/>
      <param name="object" vt="obj"/>
    </fun>
    <fun name="replace" vt="void" remark="Puts an entry in place of the one at a position.">
      <param name="inst" vt="this"/>
      <param name="pos" vt="int"/>
      <param name="object" vt="obj"/>
    </fun>
    <fun name="remove" vt="obj" implname="removeAt"
         remark="Takes out the entry at a position and gives it, or NULL. A walk with next goes on with the entry after it.">
      <param name="inst" vt="this"/>
      <param name="pos" vt="int"/>
    </fun>
    <fun name="removeObj" vt="obj" remark="Takes out the first entry that is this pointer and gives it, or NULL.">
      <param name="inst" vt="this"/>
      <param name="object" vt="obj"/>
    </fun>
    <fun name="clear" vt="void" remark="Takes out all entries.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="get" vt="obj" remark="The entry at a position, from 0, or NULL.">
      <param name="inst" vt="this"/>
      <param name="pos" vt="int"/>
    </fun>
    <fun name="size" vt="int" remark="How many entries there are.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="first" vt="obj" remark="Moves the cursor to the first entry and gives it, or NULL.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="next" vt="obj" remark="Moves the cursor on and gives that entry, or NULL at the end.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="getIndex" vt="int" remark="The position of the cursor.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="sort" vt="void" remark="Sorts the list. Equal entries keep their order.">
      <param name="inst" vt="this"/>
      <param name="comp" vt="comparator"/>
    </fun>
  </object>

  <object name="Map" use="list"
          remark="A map from strings, in exact case, to pointers. It copies its keys and never owns its values.&#10;It is walked in the order in which keys were added.&#10;first and next share one cursor; get is safe for several readers.">
    <fun name="inst" vt="this" remark="A new empty map, which the caller deletes."/>
    <fun name="put" vt="void" remark="Sets the value of a key.">
      <param name="inst" vt="this"/>
      <param name="key" vt="const char*"/>
      <param name="val" vt="obj"/>
    </fun>
    <fun name="get" vt="obj" remark="The value of a key, or NULL.">
      <param name="inst" vt="this"/>
      <param name="key" vt="const char*"/>
    </fun>
    <fun name="haskey" vt="Boolean" remark="True if the key is there, even with a NULL value.">
      <param name="inst" vt="this"/>
      <param name="key" vt="const char*"/>
    </fun>
    <fun name="remove" vt="obj" implname="removeKey"
         remark="Takes out a key and gives its value, or NULL. It is safe during a walk.">
      <param name="inst" vt="this"/>
      <param name="key" vt="const char*"/>
    </fun>
    <fun name="clear" vt="void" remark="Takes out all keys.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="size" vt="int" remark="How many keys there are.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="first" vt="obj" remark="Moves the cursor to the first value and gives it, or NULL.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="next" vt="obj" remark="Moves the cursor on and gives that value, or NULL at the end.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="getList" vt="iOList" remark="A new list of the values, which the caller deletes.">
      <param name="inst" vt="this"/>
    </fun>
  </object>

  <object name="Trace" include="#stdio"
          remark="Messages, to standard error, a file, a listener or the program's own sink.&#10;Until a program makes an instance, warnings and errors go to standard error. A NULL instance means the current one.&#10;All functions are safe from several threads.&#10;&#10;Rocs also has getF, getOS, printHeader, setEbcdicDump, setExceptionFile, setInvoke, setMainThreadId and the&#10;type trcListener, which are not here.">
    <typedef def="enum {&#10;  TRCLEVEL_EXCEPTION = 0x0001,&#10;  TRCLEVEL_INFO = 0x0002,&#10;  TRCLEVEL_WARNING = 0x0004,&#10;  TRCLEVEL_DEBUG = 0x0008,&#10;  TRCLEVEL_BYTE = 0x0010,&#10;  TRCLEVEL_METHOD = 0x0020,&#10;  TRCLEVEL_MEMORY = 0x0040,&#10;  TRCLEVEL_PARAM = 0x0080,&#10;  TRCLEVEL_PROTOCOL = 0x0100,&#10;  TRCLEVEL_ERROR = 0x0200,&#10;  TRCLEVEL_PARSE = 0x0400,&#10;  TRCLEVEL_WRAPPER = 0x0800,&#10;  TRCLEVEL_USER1 = 0x1000,&#10;  TRCLEVEL_USER2 = 0x2000,&#10;  TRCLEVEL_MONITOR = 0x4000,&#10;  TRCLEVEL_XMLH = 0x8000,&#10;  TRCLEVEL_USER = 0xF000,&#10;  TRCLEVEL_CALC = 0x10000,&#10;  TRCLEVEL_STATUS = 0x20000,&#10;  TRCLEVEL_ALL = 0xFFFFFF&#10;} tracelevel"
             remark="Kinds of message, as bits. TRCLEVEL_EXCEPTION is always shown."/>
    <typedef def="void (*ExceptionListener)(int level, char* msg)"
             remark="Hears messages: see setExceptionListener. The text is valid during the call."/>
    <typedef def="struct { tracelevel level; const char* object; int line; int id; const char* message; } TraceRecord"
             remark="One message, with the name of the object and the source line that sent it.&#10;It is valid during the call, and may grow at the end."/>
    <typedef def="void (*TraceSink)(const TraceRecord* record, void* context)"
             remark="Takes messages: see setSink."/>
    <fun name="inst" vt="this"
         remark="A new instance, which becomes the current one.&#10;It shows the given levels, and appends them to the file unless that is NULL. The caller deletes it.">
      <param name="level" vt="tracelevel"/>
      <param name="filename" vt="const char*"/>
      <param name="toStdErr" vt="Boolean"/>
    </fun>
    <fun name="get" vt="this" implname="rocs_trace_get" remark="The current instance, or NULL."/>
    <fun name="set" vt="void" implname="rocs_trace_set" remark="Makes an instance the current one. NULL goes back to the built-in settings.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="trc" vt="void" remark="Sends a message, formatted as by printf.">
      <param name="objectname" vt="const char*"/>
      <param name="level" vt="tracelevel"/>
      <param name="line" vt="int"/>
      <param name="id" vt="int"/>
      <param name="fmt" vt="const char*"/>
      <param name="" vt="..."/>
    </fun>
    <fun name="trace" vt="void" remark="Sends a message with no object or line. cargo is not used.">
      <param name="cargo" vt="const void*"/>
      <param name="level" vt="tracelevel"/>
      <param name="id" vt="int"/>
      <param name="fmt" vt="const char*"/>
      <param name="" vt="..."/>
    </fun>
    <fun name="terrno" vt="void" remark="As trc, followed by the system's text for an errno value.">
      <param name="objectname" vt="const char*"/>
      <param name="level" vt="tracelevel"/>
      <param name="line" vt="int"/>
      <param name="id" vt="int"/>
      <param name="error" vt="int"/>
      <param name="fmt" vt="const char*"/>
      <param name="" vt="..."/>
    </fun>
    <fun name="println" vt="void" remark="Sends a bare line, whatever the levels. A sink gets it as TRCLEVEL_INFO.">
      <param name="fmt" vt="const char*"/>
      <param name="" vt="..."/>
    </fun>
    <fun name="dump" vt="void"
         remark="Sends bytes in hexadecimal and as text, 16 a line, up to the dump size. cargo is not used.">
      <param name="cargo" vt="const void*"/>
      <param name="level" vt="tracelevel"/>
      <param name="buffer" vt="const char*"/>
      <param name="size" vt="int"/>
    </fun>
    <fun name="dmp" vt="void" remark="As dump, with a message id.">
      <param name="cargo" vt="const void*"/>
      <param name="level" vt="tracelevel"/>
      <param name="id" vt="int"/>
      <param name="buffer" vt="const char*"/>
      <param name="size" vt="int"/>
    </fun>
    <fun name="getLevel" vt="tracelevel" remark="The levels that are shown.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="setLevel" vt="void" remark="Sets the levels that are shown.">
      <param name="inst" vt="this"/>
      <param name="level" vt="tracelevel"/>
    </fun>
    <fun name="isStdErr" vt="Boolean" remark="True if messages go to standard error.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="setStdErr" vt="void" remark="Sets whether messages go to standard error.">
      <param name="inst" vt="this"/>
      <param name="tostderr" vt="Boolean"/>
    </fun>
    <fun name="getFilename" vt="const char*" remark="The name of the file, borrowed until it changes, or NULL.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="getCurrentFilename" vt="const char*" implname="_getFilename"
         remark="The same as getFilename: the newest messages are always in that file.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="setFilename" vt="void"
         remark="Appends messages to this file from now on, or to none if it is NULL.&#10;If it cannot be opened, that is reported and the old one stays.">
      <param name="inst" vt="this"/>
      <param name="filename" vt="const char*"/>
    </fun>
    <fun name="setFileSize" vt="void"
         remark="Once the file has this many KB, it is renamed to NAME.1 and a new one begins. 0, the default, sets no limit.">
      <param name="inst" vt="this"/>
      <param name="size" vt="int"/>
    </fun>
    <fun name="setNrFiles" vt="void"
         remark="How many files are kept under a size limit, the current one included. The default is 10.">
      <param name="inst" vt="this"/>
      <param name="cnt" vt="int"/>
    </fun>
    <fun name="getDumpsize" vt="int" remark="The most bytes that dump shows.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="setDumpsize" vt="void" remark="Sets the most bytes that dump shows. The default is 128.">
      <param name="inst" vt="this"/>
      <param name="size" vt="int"/>
    </fun>
    <fun name="setAppID" vt="void"
         remark="Sets a word, of up to 31 bytes, that stands in each line after the time.">
      <param name="inst" vt="this"/>
      <param name="id" vt="const char*"/>
    </fun>
    <fun name="setExceptionListener" vt="void"
         remark="Also gives exceptions, errors and warnings, or with all every message that is shown, to a listener: the whole line&#10;with timestamp, else the bare message. NULL ends that.">
      <param name="inst" vt="this"/>
      <param name="listener" vt="ExceptionListener"/>
      <param name="timestamp" vt="Boolean"/>
      <param name="all" vt="Boolean"/>
    </fun>
    <fun name="setSink" vt="void" implname="rocs_trace_setSink"
         remark="Gives every message that is shown to the sink, in place of standard error, whichever instance is current.&#10;NULL ends that. The sink runs on the sender's thread, with no lock held. Not in Rocs.">
      <param name="sink" vt="TraceSink"/>
      <param name="context" vt="void*"/>
    </fun>
  </object>

  <object name="Doc" order="document" use="node"
          remark="An XML document: a root node, and all that stands before and after it. Loading and saving loses nothing.&#10;It needs expat; a program that reads no XML leaves out doc.c.&#10;base.del leaves the root to the caller, and close frees both.&#10;&#10;Rocs also has getDocNode, some constants, and functions for the encoding, escapes, case and the prolog. They&#10;are not here, since a document keeps its own.">
    <typedef def="enum { DOC_OK, DOC_IO, DOC_SYNTAX, DOC_LIMIT, DOC_MEMORY } DocStatus"
             remark="How a call ended: well, with an error of the system, on something that is not XML, past a limit, or&#10;out of memory."/>
    <typedef def="struct { DocStatus status; int systemError; long line, column; char message[256]; } DocError"
             remark="What went wrong. systemError is an errno value for DOC_IO.&#10;line and column count from 1, and are 0 where they do not apply."/>
    <typedef def="Boolean (*DocVisit)(iONode node, void* context)"
             remark="Gets each element of a stream. The node is freed after the call, so clone what is to be kept.&#10;False stops the stream."/>
    <typedef def="Boolean (*DocSink)(const void* bytes, size_t size, void* context)"
             remark="Gets the bytes of a document, in one or more calls. False, with errno set if it applies, says that it failed."/>
    <fun name="close" vt="void" implname="closeAll" remark="Frees the document and its root. Not in Rocs.">
      <param name="doc" vt="this"/>
    </fun>
    <fun name="getBool" vt="Boolean" remark="As getStr, for true or false.">
      <param name="inst" vt="this"/>
      <param name="nodename" vt="const char*"/>
      <param name="attrname" vt="const char*"/>
      <param name="defval" vt="Boolean"/>
    </fun>
    <fun name="getInt" vt="int" remark="As getStr, for a number.">
      <param name="inst" vt="this"/>
      <param name="nodename" vt="const char*"/>
      <param name="attrname" vt="const char*"/>
      <param name="defval" vt="int"/>
    </fun>
    <fun name="getRootNode" vt="iONode" remark="The root element. close frees it; after base.del the caller does.">
      <param name="inst" vt="this"/>
    </fun>
    <fun name="getStr" vt="const char*"
         remark="An attribute of the root if that has this name, else of its first child of this name; defval if there is none.">
      <param name="inst" vt="this"/>
      <param name="nodename" vt="const char*"/>
      <param name="attrname" vt="const char*"/>
      <param name="defval" vt="const char*"/>
    </fun>
    <fun name="inst" vt="this" remark="A new UTF-8 document around a root. Not in Rocs.">
      <param name="root" vt="iONode"/>
    </fun>
    <fun name="load" vt="this"
         remark="Reads a document from a file, or gives NULL. error may be NULL.&#10;&#10;It reads UTF-8 and UTF-16, with or without a byte order mark. When declared, it also reads US-ASCII,&#10;ISO-8859-1 to 11 and 13 to 16, windows-1250 to 1257 and KOI8-R, also under names such as latin2 and cp1251. A&#10;byte that the encoding leaves undefined is an error, except for the five of windows-1252, which read as they&#10;do in Windows.&#10;&#10;A reference to an entity that the document does not declare is an error. One that it declares as external&#10;reads as nothing, and is saved as it was. Attributes that an ATTLIST supplies by default are not stored.&#10;&#10;On Windows a path is UTF-8, or else in the system's code page.&#10;&#10;Not in Rocs.">
      <param name="path" vt="const char*"/>
      <param name="error" vt="DocError*"/>
    </fun>
    <fun name="node2String" vt="char*"
         remark="The same as the node's base.toString. Values are always escaped, so that the result can be parsed.">
      <param name="node" vt="iONode"/>
      <param name="escaped" vt="Boolean"/>
    </fun>
    <fun name="parse" vt="this"
         remark="Reads a document from a string. On an error it traces a warning and gives NULL.&#10;&#10;It follows the encoding that the text declares.">
      <param name="xml" vt="const char*"/>
    </fun>
    <fun name="read" vt="this" implname="readBytes"
         remark="Reads a document from memory, or gives NULL. error may be NULL. Not in Rocs.">
      <param name="bytes" vt="const void*"/>
      <param name="size" vt="size_t"/>
      <param name="error" vt="DocError*"/>
    </fun>
    <fun name="save" vt="Boolean"
         remark="Writes the document in its own encoding and layout.&#10;The file is replaced atomically and keeps its mode; a symbolic link is followed. On failure the old file stays.&#10;error may be NULL.&#10;&#10;The file keeps its owner where that is allowed. Other hard links keep the old content, and extended attributes&#10;are not copied. A file that is read-only, or is not a regular file, is refused.&#10;&#10;A new value stands between the old quotes, with references for what the encoding lacks. A new attribute comes&#10;last, spaced and quoted like the one before it. A new or moved child is indented like its siblings, or one&#10;level in from its parent; no white space is added in text, among siblings that share a line, or under&#10;`xml:space='preserve'`. A removed child takes the white space before it along. A node from another document is&#10;written in this one's encoding, with its entities expanded. Attributes of a comment are not written.&#10;&#10;DOC_SYNTAX means that the tree cannot be XML. It has a name that is no XML name, that expat cannot read or&#10;that does not fit the encoding; a text that is not UTF-8 or has a control character other than tab and line&#10;ends; a comment or instruction with children, or with text that would end it early or cannot be written&#10;literally; or a TEXT_NODE or VARIABLE_NODE.&#10;&#10;A save that is killed leaves a file `.save-*.tmp`. On a file system with locks, the next save of the same file&#10;removes that, but never the one of a save that is still running.&#10;&#10;On Windows, replacing a file takes several steps. Saves take turns for them, but a reader may find the file&#10;gone just then. If a step fails, the save puts the new or the old content in place. If even that fails, the&#10;error names the temporary file with the new content, which stays until a save of that file succeeds.&#10;&#10;Not in Rocs.">
      <param name="doc" vt="this"/>
      <param name="path" vt="const char*"/>
      <param name="error" vt="DocError*"/>
    </fun>
    <fun name="stream" vt="Boolean"
         remark="Reads a file in constant memory, and hands each outermost element of that name, in any ASCII case, to visit as a&#10;tree of its own. True at the end of the file, or if visit stopped it. error may be NULL.&#10;&#10;Its memory depends on the largest such element, tag or comment. An error may come after some elements have&#10;been handed over.&#10;&#10;Not in Rocs.">
      <param name="path" vt="const char*"/>
      <param name="name" vt="const char*"/>
      <param name="visit" vt="DocVisit"/>
      <param name="context" vt="void*"/>
      <param name="error" vt="DocError*"/>
    </fun>
    <!-- Since OWGEN_RUNTIME 2. New members come last, so that compiled programs find the others where they were. -->
    <fun name="write" vt="Boolean" implname="writeToSink"
         remark="Hands sink the bytes that save would write. It gets none if the tree cannot be XML.&#10;A sink that fails gives DOC_IO. error may be NULL. Not in Rocs.">
      <param name="doc" vt="this"/>
      <param name="sink" vt="DocSink"/>
      <param name="context" vt="void*"/>
      <param name="error" vt="DocError*"/>
    </fun>
  </object>
</Project>
