@echo off
rem What every start script needs to know of Java. Sets java, and quiet_java: the options without which a newer Java
rem warns of what our libraries do.
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"

set "java_major=0"
for /f "tokens=2-4" %%a in ('call "%java%" -fullversion 2^>^&1') do (
  if "%%a %%b"=="full version" for /f "delims=.+-" %%v in ("%%~c") do set "java_major=%%v"
)
if %java_major% LSS 17 (
  >&2 echo obligor: "%java%" is missing or too old. Install Java 17 or later, and put it on the PATH or name it in JAVA_HOME.
  exit /b 1
)

set "quiet_java="
if %java_major% GEQ 24 set "quiet_java=--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
exit /b 0
