FROM ubuntu:24.04 AS runtime
RUN apt-get update \
 && apt-get install --yes --no-install-recommends aspnetcore-runtime-10.0 ca-certificates \
 && rm -rf /var/lib/apt/lists/*

FROM runtime AS build
RUN apt-get update && apt-get install --yes --no-install-recommends dotnet-sdk-10.0
WORKDIR /source
COPY . .
RUN scripts/publish.sh /app && rm -rf /app/runtimes/osx* /app/runtimes/win*

FROM runtime
RUN useradd --uid 10001 --create-home sbm
COPY --from=build /app /app
USER 10001
ENV ASPNETCORE_URLS=http://+:8080
EXPOSE 8080
ENTRYPOINT ["dotnet", "/app/Sbm.Api.dll"]
CMD ["serve"]
