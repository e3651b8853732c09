@echo off
rem Runs spindos on Windows. UNTESTED: it has never been run there.
rem JAVA_HOME picks Java, 17 or later; SPINDOS_JAVA_OPTS adds JVM flags. No garbage collector is chosen here.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" "@%~dp0..\config\process.flags" "@%~dp0..\config\kernel.flags" %SPINDOS_JAVA_OPTS% -cp "%~dp0..\lib\*" org.spindos.cli.Main %*
exit /b %ERRORLEVEL%
