@echo off
rem Opens the workbench (no arguments, or "edit FILE..."), or runs a command. Needs Java 17 or later.
setlocal
set "here=%~dp0"
if "%~1"=="" goto workbench
if /i not "%~1"=="edit" goto command
if not "%~2"=="--help" if not "%~2"=="-h" goto workbench

:command
java -Djava.awt.headless=true -XX:+UseSerialGC %SOJOURN_JAVA_OPTIONS% -cp "%here%cli\*" org.sojourn.cli.Main %*
exit /b %errorlevel%

:workbench
set files=
:next
shift
if "%~1"=="" goto start
set files=%files% --open "%~f1"
goto next

:start
rem javaw has no console to say this in.
java --list-modules 2>nul | findstr /r "^java.base@1[7-9] ^java.base@[2-9][0-9]" >nul
if errorlevel 1 (
  echo sojourn: Java 17 or later is needed 1>&2
  pause
  exit /b 1
)
if not defined SOJOURN_WORKSPACE set "SOJOURN_WORKSPACE=%USERPROFILE%\Sojourn"
for %%j in ("%here%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
start "" javaw -Djava.awt.headless=true %SOJOURN_JAVA_OPTIONS% -jar "%launcher%" -nosplash -data "%SOJOURN_WORKSPACE%" %files%
