@echo off
rem Runs a command or opens the workbench. It writes nothing in its own folder.
setlocal DisableDelayedExpansion
set "root=%~dp0."

set "java=%root%\runtime\bin\java.exe"
if not exist "%java%" set "java=%JAVA_HOME%\bin\java.exe"
if not exist "%java%" for %%j in (java.exe) do set "java=%%~$PATH:j"
if not defined java goto no_java
set options=-XX:+UseSerialGC -XX:-UsePerfData "-Dthalweg.root=%root%" "-Dthalweg.edition=%root%\thalweg.edition"

if "%~1"=="" goto workbench
if /i "%~x1"==".basin" goto workbench
set "class_path=%root%\lib\*"
if defined THALWEG_PLUG_INS set "class_path=%class_path%;%THALWEG_PLUG_INS%"
"%java%" %options% %THALWEG_JAVA_OPTIONS% -cp "%class_path%" org.thalweg.cli.Main %*
exit /b %errorlevel%

:workbench
if not "%~2"=="" goto options_given
(set /p id= & set /p build=) <"%root%\configuration\id"
if not defined THALWEG_HOME set "THALWEG_HOME=%USERPROFILE%\.%id%"
for %%j in ("%root%\plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
"%java%" %options% %THALWEG_JAVA_OPTIONS% -jar "%launcher%" -data "%THALWEG_HOME%" -configuration "%LOCALAPPDATA%\thalweg\%build%" -persistState false -clearPersistedState %1
exit /b %errorlevel%

:options_given
>&2 echo thalweg: the workbench takes just a model; to solve it with options, use: thalweg run MODEL
exit /b 2

:no_java
>&2 echo thalweg: Java is missing; install Java 17 or later, or point JAVA_HOME at it
exit /b 1
