FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
RUN apt-get update && apt-get install -y --no-install-recommends npm
COPY --from=mambaorg/micromamba:2 /bin/micromamba /usr/local/bin/
COPY . /source
RUN dotnet publish /source/src/Host -c Release -o /opt/mila

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /opt/mila /opt/mila
RUN install -d -o "$APP_UID" -m 700 /var/lib/mila
USER $APP_UID
ENV MILA_DATA_DIR=/var/lib/mila ASPNETCORE_URLS=http://*:5080 PATH=/opt/mila:$PATH
VOLUME /var/lib/mila
EXPOSE 5080
ENTRYPOINT ["mila"]
