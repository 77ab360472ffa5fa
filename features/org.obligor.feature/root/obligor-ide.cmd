@echo off
rem Starts the Obligor IDE: obligor-ide [MODEL or FOLDER]
setlocal
call "%~dp0java.cmd" || exit /b 1
set "open="
if not "%~1"=="" for %%p in ("%~f1\.") do set "open=%%~fp"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"

rem Each process gets a new configuration and workspace, so none is locked by another or remembers older bundles.
set "run=%LOCALAPPDATA%\Obligor\ide\%RANDOM%-%TIME:~-2%-%RANDOM%"
xcopy /e /i /q /y "%~dp0configuration" "%run%\configuration" >nul || exit /b 1

"%java%" %quiet_java% -XX:MaxRAMPercentage=50 %JAVA_OPTS% "-Dobligor.open=%open%" -jar "%launcher%" ^
  -nosplash -configuration "%run%\configuration" -data "%run%\workspace"
set "status=%ERRORLEVEL%"
if "%status%"=="0" rmdir /s /q "%run%"
exit /b %status%
