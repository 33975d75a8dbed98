# frozen_string_literal: true

require "openssl"

# nginx in front of an EditedApp, on loopback, set up as docs/development.md says.
module HttpsProxy
  class << self
    # Yields the proxy's origin.
    def open(app)
      Dir.mktmpdir do |folder|
        port = Ports.free
        File.write("#{folder}/site.pem", certificate)
        File.write("#{folder}/nginx.conf", configuration(port, app.port))
        path = { "PATH" => "#{ENV.fetch("PATH")}:/usr/sbin" }
        nginx = Process.detach(spawn(path, "nginx", "-p", folder, "-c", "nginx.conf", "-e", "stderr"))
        sleep 0.02 until File.exist?("#{folder}/nginx.pid") || !nginx.alive?
        yield "https://127.0.0.1:#{port}"
      ensure
        Process.kill(:TERM, nginx.pid) && nginx.join if nginx&.alive?
      end
    end

    private

    def configuration(port, upstream)
      <<~NGINX
        daemon off;
        master_process off;
        pid nginx.pid;
        events {}
        http {
          access_log off;
          #{%w[client_body proxy fastcgi uwsgi scgi].map { |kind| "#{kind}_temp_path #{kind};" }.join(" ")}
          server {
            listen 127.0.0.1:#{port} ssl;
            ssl_certificate site.pem;
            ssl_certificate_key site.pem;
            location / {
              proxy_pass http://127.0.0.1:#{upstream};
              proxy_max_temp_file_size 0;
              #{PROJECT_ROOT.join("docs/development.md").read[/```nginx(.*?)```/m, 1]}
            }
          }
        }
      NGINX
    end

    def certificate
      key = OpenSSL::PKey::EC.generate("prime256v1")
      signed = OpenSSL::X509::Certificate.new
      signed.subject = signed.issuer = OpenSSL::X509::Name.parse("/CN=127.0.0.1")
      signed.public_key = key
      signed.not_before = Time.now
      signed.not_after = Time.now + 3600
      signed.sign(key, "SHA256").to_pem + key.to_pem
    end
  end
end
