@echo off
rem Runs relcheck. RELCHECK_OPTS holds options for the JVM, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Xlog:disable -XX:+UseSerialGC -XX:MaxRAMPercentage=50 -Xmn96m -XX:TieredStopAtLevel=1 %RELCHECK_OPTS% -jar "%~dp0..\lib\relcheck.jar" %*
exit /b %ERRORLEVEL%
