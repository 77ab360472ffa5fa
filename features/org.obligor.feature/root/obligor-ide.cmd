@echo off
rem Starts the Obligor IDE: obligor-ide [MODEL or FOLDER]
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "open="
if not "%~1"=="" for %%p in ("%~f1\.") do set "open=%%~fp"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"

rem Each process gets a new configuration and workspace, so none is locked by another or remembers older bundles.
set "run=%LOCALAPPDATA%\Obligor\ide\%RANDOM%-%TIME:~-2%-%RANDOM%"
xcopy /e /i /q /y "%~dp0configuration" "%run%\configuration" >nul || exit /b 1

"%java%" -XX:MaxRAMPercentage=50 %OBLIGOR_JAVA_OPTIONS% "-Dobligor.open=%open%" -jar "%launcher%" ^
  -nosplash -configuration "%run%\configuration" -data "%run%\workspace"
set "status=%ERRORLEVEL%"
if "%status%"=="0" rmdir /s /q "%run%"
exit /b %status%
