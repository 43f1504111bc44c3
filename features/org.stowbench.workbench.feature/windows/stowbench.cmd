@echo off
rem Starts the installed product: the command line for a command or an option, else the workbench.
rem JAVA_HOME chooses the Java, and STOWBENCH_OPTS holds options for it, such as -Xmx4g.
setlocal
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
set "STOWBENCH_LAUNCHER=%~f0"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "jar=%%~fj"

set "first=%~1"
if not defined first goto workbench
if "%first:~0,1%"=="-" goto command
for %%c in (solve verify convert generate metrics report study plugins list help) do if "%first%"=="%%c" goto command

:workbench
set "home=%USERPROFILE%\.stowbench"
if defined STOWBENCH_HOME set "home=%STOWBENCH_HOME%"
start "Stowbench" "%bin%javaw" %STOWBENCH_OPTS% -jar "%jar%" -nosplash -data "%home%\workbench" %*
exit /b

:command
"%bin%java" %STOWBENCH_OPTS% -Djava.awt.headless=true -XX:+UseParallelGC -jar "%jar%" -nosplash -data @none -application org.stowbench.cli.application %*
exit /b %ERRORLEVEL%
