@echo off
rem Starts the installed product: the command line for a command or an option, else the workbench.
rem JAVA_HOME chooses the Java, and STOWBENCH_OPTS holds options for it, such as -Xmx4g.
rem Programs that Stowbench starts inherit these variables, so none may have a name such as HOME.
setlocal DisableDelayedExpansion
set "STOWBENCH_LAUNCHER=%~f0"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "stow_jar=%%~fj"

set "stow_bin="
if defined JAVA_HOME set "stow_bin=%JAVA_HOME:"=%\bin\"
if not defined JAVA_HOME for %%j in (java.exe) do set "stow_bin=%%~dp$PATH:j"
if exist "%stow_bin%java.exe" goto choose
echo stowbench: there is no "%stow_bin%java.exe". Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 3

:choose
set "stow_first=%~1"
if not defined stow_first goto workbench
if "%stow_first:~0,1%"=="-" goto command
for %%c in (solve verify convert generate metrics report study plugins list help) do if "%stow_first%"=="%%c" goto command
rem A bare word that names no file is a misspelt command.
if "%~x1"=="" if not exist "%~1" goto command

:workbench
set "stow_own=%USERPROFILE%\.stowbench"
if defined STOWBENCH_HOME set "stow_own=%STOWBENCH_HOME%"
start "Stowbench" "%stow_bin%javaw.exe" %STOWBENCH_OPTS% "-Dstowbench.examples=%~dp0examples" -jar "%stow_jar%" -nosplash -data "%stow_own%\workbench" %*
exit /b

:command
rem Java's own warnings would go to standard output, into the file of "--out -".
"%stow_bin%java.exe" %STOWBENCH_OPTS% -Xlog:disable -Xlog:all=error:stderr -Djava.awt.headless=true -XX:+UseParallelGC -jar "%stow_jar%" -nosplash -data @none -application org.stowbench.cli.application %*
exit /b %ERRORLEVEL%
