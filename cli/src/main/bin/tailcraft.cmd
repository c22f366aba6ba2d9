@echo off
rem Starts Tailcraft from an installation: this file in bin, and the jars in lib beside it.
rem JAVA_HOME picks the JVM, and TAILCRAFT_OPTS adds or overrides its options, as in TAILCRAFT_OPTS=-Xmx8g.
setlocal
set "TAILCRAFT_JAVA=java"
if defined JAVA_HOME set "TAILCRAFT_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (dir "%TAILCRAFT_JAVA%" >nul 2>&1) else (where java >nul 2>&1)
if errorlevel 1 (
  echo Error: Tailcraft needs Java 17 or later. Install it, or point JAVA_HOME at it. 1>&2
  exit /b 1
)
"%TAILCRAFT_JAVA%" -XX:MaxRAMPercentage=85 -XX:+UseParallelGC -Xmn48m -XX:-UsePerfData -Dsun.misc.unsafe.memory.access=allow -XX:+DisplayVMOutputToStderr -Xlog:disable %TAILCRAFT_OPTS% -jar "%~dp0..\lib\tailcraft-cli.jar" %*
exit /b %ERRORLEVEL%
