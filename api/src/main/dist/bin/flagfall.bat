@echo off
rem Runs flagfall from its unpacked archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0..\flagfall.jar"
if defined FLAGFALL_PLUGINS set "JARS=%JARS%;%FLAGFALL_PLUGINS%"
"%JAVA%" -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -cp "%JARS%" dev.flagfall.api.cli.Flagfall %*
exit /b %ERRORLEVEL%
