# make npm   build/sqlite-sima-VERSION.tgz, for the platform that CC builds for

.PHONY: npm

NPM_STAGE := $(BUILD)/npm-package

npm:
	@$(REQUIRE) $(BUILD_NEEDS) node npm
	@$(MAKE) -s all
	@rm -rf $(NPM_STAGE)
	@mkdir -p $(NPM_STAGE)
	@cp $(addprefix ext/npm/,index.js index.d.ts README.md) $(EXTENSION) $(NPM_STAGE)
	@node ext/npm/manifest.js $(VERSION) $(EXTENSION) > $(NPM_STAGE)/package.json
	@cd $(NPM_STAGE) && npm pack --loglevel=error --no-update-notifier --pack-destination .. >/dev/null
	@echo $(BUILD)/$(RELEASE).tgz
