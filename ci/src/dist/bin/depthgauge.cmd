@echo off
rem Runs depthgauge from an unpacked archive. It needs Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem A JVM refuses two collectors, so options that the user gives to every JVM take the place of ours.
set "MEMORY=-XX:+UseSerialGC -Xms32m -XX:MaxNewSize=12m"
if defined JAVA_TOOL_OPTIONS set "MEMORY="
if defined JDK_JAVA_OPTIONS set "MEMORY="
if defined _JAVA_OPTIONS set "MEMORY="
"%JAVA%" %MEMORY% -XX:TieredStopAtLevel=1 -XX:-UsePerfData -jar "%~dp0..\lib\depthgauge.jar" %*
if %ERRORLEVEL% equ 9009 (
  echo depthgauge: Java is not there; install Java 17 or later, or set JAVA_HOME 1>&2
  exit /b 3
)
exit /b %ERRORLEVEL%
