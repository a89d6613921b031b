@echo off
rem Starts Duhamel: a command on a flat class path, or else the workbench on Equinox.
rem DUHAMEL_JAVA names the java.exe to use, and DUHAMEL_JAVA_OPTIONS passes options to it, such as -Xmx16g.
setlocal
set "product=%~dp0"
set "java=java"
set "windowed=javaw"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME set "windowed=%JAVA_HOME%\bin\javaw.exe"
if defined DUHAMEL_JAVA set "java=%DUHAMEL_JAVA%"
if defined DUHAMEL_JAVA set "windowed=%DUHAMEL_JAVA%"

rem Java 25 is the first to know this option.
"%java%" -XX:AOTCacheOutput=none -XX:AOTMode=off -version >nul 2>&1
if errorlevel 1 goto old

set "data=%USERPROFILE%\.local\share"
if defined XDG_DATA_HOME set "data=%XDG_DATA_HOME%"
set common="@%product%lib\jvm.options" "-Dduhamel.dropins=%product%dropins;%data%\duhamel\dropins"
if "%~1"=="" goto window
if not "%~2"=="" goto command
if /i "%~x1"==".sdyn" goto file
if not "%~x1"=="" if exist "%~1" goto file

:command
"%java%" %common% "@%product%lib\command.options" %DUHAMEL_JAVA_OPTIONS% -cp "%product%lib\duhamel.jar" org.duhamel.cli.Main %*
exit /b %errorlevel%

:file
if exist "%~1" goto window
echo "%~1": error: There is no such file. Check its name, or create it first. [file] 1>&2
exit /b 1

:window
for %%j in ("%product%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
start "Duhamel" "%windowed%" %common% %DUHAMEL_JAVA_OPTIONS% "-Dduhamel.open=%~1" -jar "%launcher%" -data @noDefault
exit /b 0

:old
echo duhamel: Duhamel needs Java 25 or later, and "%java%" is older or not found. Install it, and set JAVA_HOME to its folder. 1>&2
if "%~1"=="" pause
exit /b 1
