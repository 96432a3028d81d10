# Build from the top of the checkout: docker build -f deploy/Dockerfile -t airportops .
FROM python:3.11-slim
COPY . /source
RUN pip install --no-cache-dir -r /source/requirements.txt /source \
    && rm -r /source \
    && useradd --create-home airportops \
    && install -d -o airportops /data
USER airportops
ENV AIRPORTOPS_HOME=/data
VOLUME /data
EXPOSE 8000
ENTRYPOINT ["airportops"]
CMD ["serve", "--host", "0.0.0.0"]
