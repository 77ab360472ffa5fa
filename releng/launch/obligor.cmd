@echo off
rem The obligor command.
setlocal
call "%~dp0..\lib\java.cmd" || exit /b 1
"%java%" %quiet_java% -XX:+UseParallelGC -XX:InitialRAMPercentage=8 -XX:MaxRAMPercentage=70 %JAVA_OPTS% ^
  -jar "%~dp0..\lib\obligor.jar" %*
exit /b %ERRORLEVEL%
