<!-- The service, and the objects that travel in it. ogen writes its client and its server from this. -->
<Project name="@MODULE@" title="@PROGRAM@ service" docname="service">
  <object name="Task" derive="all,json" remark="Something to do.">
    <data>
      <var name="id" vt="int" access="readwrite" key="true" remark="Its number, which the server gives."/>
      <var name="title" vt="string" access="readwrite" required="true" remark="What is to be done."/>
      <var name="done" vt="Boolean" access="readwrite" remark="Whether it is finished."/>
    </data>
  </object>

  <interface name="Tasks" service="true" order="document" remark="Keeps a list of tasks.">
    <server name="local" url="http://127.0.0.1:8080"/>
    <fun name="add" vt="iOTask" http="POST /tasks" remark="Stores a task under a new number.">
      <param name="inst" vt="this"/>
      <param name="task" vt="iOTask" in="body"/>
      <param name="error" vt="OwError*"/>
    </fun>
    <fun name="finish" vt="void" http="POST /tasks/{id}/finish" remark="Marks a task as done.">
      <param name="inst" vt="this"/>
      <param name="id" vt="int"/>
      <param name="error" vt="OwError*"/>
    </fun>
    <fun name="list" vt="iOTask" collection="list" http="GET /tasks" remark="Gives all tasks.">
      <param name="inst" vt="this"/>
      <param name="error" vt="OwError*"/>
    </fun>
  </interface>

  <object name="Board" interface="Tasks" derive="all" remark="Answers the calls, from a list in memory.">
    <data>
      <var name="tasks" vt="iOTask" collection="list" owned="true" remark="The task with the number 1 comes first."/>
    </data>
  </object>
</Project>
